;;; Loading fonts takes twice as long as engraving a few bars, so they stay from job to job.

(use-modules (ice-9 binary-ports) (ice-9 iconv))

(define reset-fonts ly:reset-all-fonts)
(define fonts-added? #f)
(define fonts-scale #f)

(define (add-fonts add arguments)
  (set! fonts-added? #t)
  (apply add arguments)
  (reset-fonts))

(define (forget-added-fonts)
  (when fonts-added?
    (set! fonts-added? #f)
    (reset-fonts)))

;; Text fonts remember the scale of the book that loaded them. That is why LilyPond drops them at
;; each set-global-staff-size, where it is enough to do so when the scale changes.
(define (process-book process arguments)
  (let* ((paper (or (ly:book-paper (car arguments)) (cadr arguments)))
         (scale (ly:output-def-lookup paper 'output-scale)))
    (when (and fonts-scale (not (equal? scale fonts-scale)))
      (reset-fonts))
    (set! fonts-scale scale)
    (apply process arguments)))

(define (keep-fonts-loaded)
  (reset-fonts)
  (wrap! 'ly:font-config-add-directory add-fonts)
  (wrap! 'ly:font-config-add-font add-fonts)
  (wrap! 'ly:reset-all-fonts (const #t))
  (wrap! 'ly:book-process process-book))

;;; Each PostScript file holds whole fonts, which Guile would encode character by character.

(define (write-fonts-quickly)
  (let ((encoded '()))
    (define (bytes-of text)
      (or (assoc-ref encoded text)
          (let ((bytes (string->bytevector text "ISO-8859-1")))
            (set! encoded (acons text bytes (if (< (length encoded) 30) encoded '())))
            bytes)))
    (module-define! (resolve-module '(lily framework-ps)) 'display
                    (lambda* (text #:optional (port (current-output-port)))
                      (if (and (string? text)
                               (> (string-length text) 5000)
                               (member (port-encoding port) '("ISO-8859-1" "LATIN1")))
                          (put-bytevector port (bytes-of text))
                          (display text port))))))

;;; Loading fonts takes twice as long as engraving a few bars, so they stay from job to job.

(use-modules (ice-9 binary-ports) (ice-9 iconv))

;; After 2.24 a reset also drops the fonts that were added.
(define reset-drops-additions? (ly:version? >= '(2 25)))
(define resetting? (make-parameter #f))
;; An addition is a procedure, its path, and when that last changed.
(define loaded-additions '())
(define wanted-additions '())
(define fonts-stale? #f)
(define fonts-scale #f)

(define (load-addition addition)
  ((car addition) (cadr addition)))

(define (add-fonts add arguments)
  (let* ((path (car arguments))
         (addition (list add path (false-if-exception (stat:mtime (stat path))))))
    (unless (member addition wanted-additions)
      (set! wanted-additions (append wanted-additions (list addition))))
    (unless (member addition loaded-additions)
      (set! loaded-additions (append loaded-additions (list addition)))
      (set! fonts-stale? #t)
      (load-addition addition))))

(define (forget-added-fonts)
  (set! wanted-additions '()))

(define (reset-only-when-we-ask reset arguments)
  (when (resetting?)
    (reset)
    (when reset-drops-additions?
      (for-each load-addition wanted-additions))
    (set! loaded-additions wanted-additions)
    (set! fonts-stale? #f)))

;; Text fonts remember the scale of the book that loaded them. That is why LilyPond drops them at
;; each set-global-staff-size, where it is enough to do so when the scale changes.
(define (process-book process arguments)
  (let* ((paper (or (ly:book-paper (car arguments)) (cadr arguments)))
         (scale (ly:output-def-lookup paper 'output-scale)))
    (when (or fonts-stale?
              (not (equal? loaded-additions wanted-additions))
              (and fonts-scale (not (equal? scale fonts-scale))))
      ;; By its public name, through which a package loads its music fonts again.
      (parameterize ((resetting? #t)) ((module-ref lily 'ly:reset-all-fonts))))
    (set! fonts-scale scale)
    (apply process arguments)))

(define (keep-fonts-loaded)
  (ly:reset-all-fonts)
  (wrap! 'ly:font-config-add-directory add-fonts)
  (wrap! 'ly:font-config-add-font add-fonts)
  (wrap! 'ly:reset-all-fonts reset-only-when-we-ask)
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

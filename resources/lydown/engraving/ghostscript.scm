;;; Turns LilyPond's PostScript into PDF with one Ghostscript that stays running.
;;; Whatever goes wrong here, LilyPond's own conversion takes over and reports it.

(use-modules (ice-9 popen) (ice-9 rdelim))

(define to-ghostscript #f)
(define from-ghostscript #f)
(define conversions 0)
;; Ghostscript keeps a little from each document.
(define most-conversions 200)

(define (postscript-string text)
  (string-append
   "("
   (string-concatenate
    (map (lambda (c) (if (memv c '(#\( #\) #\\)) (string #\\ c) (string c)))
         (string->list text)))
   ")"))

;; Unlike open-pipe*, this gives ports that select can wait for, and the process's number.
(define (start-ghostscript)
  (call-with-values
      (lambda ()
        ((@@ (ice-9 popen) open-process)
         OPEN_BOTH "gs" "-q" "-dNOPAUSE" "-dNOPROMPT" "-dSAFER" "-sDEVICE=pdfwrite"
         (string-append "--permit-file-all=" scratch "/")
         (string-append "-sOutputFile=" (in-vicinity scratch "idle"))
         "-dCompatibilityLevel=1.4" "-dAutoRotatePages=/None" "-dPrinted=false"))
    (lambda (from to pid)
      (set-port-encoding! to "UTF-8")
      (setvbuf to 'block)
      (set! from-ghostscript from)
      (set! to-ghostscript to)
      (set! ghostscript-pid pid)
      (set! conversions 0))))

(define (stop-ghostscript)
  (when ghostscript-pid
    (false-if-exception (kill ghostscript-pid SIGKILL))
    (false-if-exception (waitpid ghostscript-pid))
    (false-if-exception (close-port from-ghostscript))
    (false-if-exception (close-port to-ghostscript))
    (set! ghostscript-pid #f)))

;; Reads a line without blocking in the system, where the watchdog could not reach us.
(define (ghostscript-answer)
  (let wait ()
    (if (readable? from-ghostscript 100000)
        (read-line from-ghostscript)
        (wait))))

(define (convert width height postscript pdf)
  (when (>= conversions most-conversions)
    (stop-ghostscript))
  (unless ghostscript-pid
    (start-ghostscript))
  (set! conversions (1+ conversions))
  ;; Naming another output file is what completes a PDF.
  ;; Ghostscript reads its input line by line only as a console, which goes on after an error.
  (format to-ghostscript
          "{ << /OutputFile ~a /PageSize [~a ~a] >> setpagedevice \
             /lydown-job save def ~a run clear cleardictstack lydown-job restore \
             << /OutputFile ~a >> setpagedevice } stopped \
           { (failed) } { (converted) } ifelse = flush\n"
          (postscript-string pdf) (exact->inexact width) (exact->inexact height)
          (postscript-string postscript)
          (postscript-string (in-vicinity scratch "idle")))
  (force-output to-ghostscript)
  (equal? (ghostscript-answer) "converted"))

(define (keep-ghostscript-running)
  (let ((convert-afresh postscript->pdf))
    (when (defined? 'SIGPIPE)
      (sigaction SIGPIPE SIG_IGN))
    (module-set!
     (resolve-module '(lily)) 'postscript->pdf
     (lambda (width height base postscript eps? . more)
       (unless (and (not eps?)
                    (null? more)
                    (false-if-exception
                     (convert width height postscript (string-append base ".pdf"))))
         (unless eps? (stop-ghostscript))
         (apply convert-afresh width height base postscript eps? more))))))

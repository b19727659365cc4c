;;; Ends this LilyPond when the program that started it is gone, even in an endless loop.
;;; That program holds our standard input open, so the end of the input is the sign.

(use-modules (ice-9 ftw))

(define requests (current-input-port))
(define scratch (getenv "LYDOWN_SCRATCH"))
(define ghostscript-pid #f)

(define (remove-tree path)
  (false-if-exception
   (if (eq? (stat:type (lstat path)) 'directory)
       (begin
         (for-each (lambda (name) (remove-tree (in-vicinity path name)))
                   (scandir path (lambda (name) (not (member name '("." ".."))))))
         (rmdir path))
       (delete-file path))))

(define (leave)
  (when ghostscript-pid
    (false-if-exception (kill ghostscript-pid SIGKILL))
    (false-if-exception (waitpid ghostscript-pid)))
  (false-if-exception (chdir (dirname scratch)))
  (remove-tree scratch)
  (primitive-_exit 0))

;; Unlike char-ready?, select also reports a closed pipe.
(define (readable? port microseconds)
  (catch 'system-error
    (lambda () (pair? (car (select (list port) '() '() 0 microseconds))))
    (lambda _ (char-ready? port))))

(define on-tick (lambda () #f))

(define (tick . _)
  (on-tick)
  (when (and (readable? requests 0) (eof-object? (peek-char requests)))
    (leave)))

;; Windows has no timer signal; there we look after each garbage collection.
(define has-timer? (and (defined? 'setitimer) (defined? 'SIGALRM)))

(if has-timer?
    (sigaction SIGALRM tick SA_RESTART)
    (add-hook! after-gc-hook tick))

(define (watch on?)
  (when has-timer?
    (let ((microseconds (if on? 10000 0)))
      (setitimer ITIMER_REAL 0 microseconds 0 microseconds))))

(watch #t)

;;; Whether a file gets links is our choice: an exported one must hold no local path.

(define lily (resolve-module '(lily)))
(define set-option ly:set-option)

(define* (wrap! name wrapper #:optional (module lily))
  (let ((original (module-ref module name #f)))
    (when original
      (module-set! module name (lambda arguments (wrapper original arguments))))))

(module-set! lily 'ly:set-option
             (lambda (name . value)
               (unless (eq? name 'point-and-click)
                 (apply set-option name value))))

;;; We run in the work's folder, and write only to the scratch folder. The name of the input cannot
;;; say so, since LilyPond drops its drive letter.

(define (write-to-scratch process arguments)
  (apply (lambda (book paper layout name)
           (process book paper layout (in-vicinity scratch (basename name))))
         arguments))

(wrap! 'ly:book-process write-to-scratch)
(wrap! 'ly:book-process-to-systems write-to-scratch)

(define (yield-to-others niceness)
  (false-if-exception (nice niceness)))

(define (set-options options)
  (for-each (lambda (option) (set-option (car option) (cdr option))) options))

;; LilyPond's own SVG leaves out PostScript in silence, so it gets Cairo's warning.
(when (eq? (ly:get-option 'backend) 'svg)
  (let ((svg (resolve-module '(lily output-svg))))
    (module-set! svg 'stencil-dispatch-alist
                 (acons 'embedded-ps
                        (lambda _ (ly:warning "embedded-ps only supported for PS/EPS") "")
                        (module-ref svg 'stencil-dispatch-alist)))))

;;; Lets a request cancel the running job, or make it stand aside for a moment.
;;;
;;; A job cannot be left just anywhere: iterators that are dropped while LilyPond interprets music
;;; end the process when they are collected, which may be several jobs later. So a cancelled job
;;; skips the rest of its music, and is left once it has come to the layout.

(use-modules (ice-9 rdelim))

(define job-prompt (make-prompt-tag))
(define in-job? #f)
(define cancelled? #f)
(define laying-out? #f)
;; A score in a markup is interpreted in the middle of another.
(define interpretations 0)
(define aside-microseconds 400000)

(define (interpretation-watcher score)
  `((initialize . ,(lambda _ (set! interpretations (1+ interpretations))))
    (stop-translation-timestep
     . ,(lambda _ (when cancelled? (ly:context-set-property! score 'skipTypesetting #t))))
    (finalize . ,(lambda _
                   (set! interpretations (1- interpretations))
                   (set! laying-out? #t)))))

;; A throw would not do: LilyPond catches those, and may end.
(define (give-up-if-cancelled)
  (when (and in-job? cancelled? (zero? interpretations))
    (set! in-job? #f)
    (abort-to-prompt job-prompt)))

(define (watch-interpretation layout)
  (ly:output-def-set-variable!
   layout 'Score
   (ly:context-def-modify (ly:output-def-lookup layout 'Score)
                          (ly:make-context-mod `((consists ,interpretation-watcher))))))

;; Writing loads fonts and talks to Ghostscript, and neither may be left half done.
(define (write-whole write-pages arguments)
  (give-up-if-cancelled)
  (set! laying-out? #f)
  (apply write-pages arguments))

;; To be called before LilyPond reads its declarations, which end by saving the session.
(define (make-jobs-interruptible)
  (wrap! 'session-save
         (lambda (save arguments)
           (watch-interpretation (ly:parser-lookup '$defaultlayout))
           (apply save arguments)))
  (wrap! 'ly:book-process
         (lambda (process arguments)
           (give-up-if-cancelled)
           (apply process arguments)))
  (let* ((name (symbol-append 'framework- (ly:get-option 'backend)))
         (framework (resolve-module (list 'lily name) #:ensure #f)))
    (when framework
      (wrap! 'output-stencils write-whole framework)
      (wrap! 'output-stencil write-whole framework))))

(define (take-requests)
  (when (readable? requests 0)
    (let ((line (read-line requests)))
      (cond ((eof-object? line) (leave))
            ((equal? line "cancel") (set! cancelled? #t))
            (else (readable? requests aside-microseconds))))
    (take-requests)))

(define (follow-requests)
  (when in-job?
    ;; No further tick may read the requests meanwhile, or cut the wait short.
    (when (readable? requests 0)
      (set! in-job? #f)
      (watch #f)
      (take-requests)
      (watch #t)
      (set! in-job? #t))
    (when laying-out?
      (give-up-if-cancelled))))

;; Gives what the job gives, or 'cancelled.
(define (interruptibly job)
  (set! cancelled? #f)
  (set! laying-out? #f)
  (set! interpretations 0)
  (watch #t)
  (let ((outcome (call-with-prompt job-prompt
                   (lambda () (set! in-job? #t) (job))
                   (const 'cancelled))))
    (set! in-job? #f)
    (watch #f)
    (if cancelled? 'cancelled outcome)))

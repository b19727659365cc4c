;;; Makes LilyPond start once and then engrave lydown-score.ly each time that standard input asks.
;;; A request is a line: (engrave FOLDER OPTIONS), cancel or stand-aside. Each engrave gets two
;;; answers: how it went, and then whether this process is fit for another.

(use-modules (ice-9 rdelim) (srfi srfi-1) (system vm vm))

(define megabyte (* 1024 1024))
(define most-heap (* 6144 megabyte))
(define most-stack-words (* 16 megabyte))
(define garbage-allowance (* 48 megabyte))
;; A preview's LilyPonds stay for hours, so they give some speed for less memory.
(define thrifty? #f)

(define (statistic name) (assq-ref (gc-stats) name))

;;; Collecting garbage would double the time of a small job, so it waits for an idle moment.

(define collector-paused? #f)

(define (pause-collector)
  (when (and has-timer? (not collector-paused?))
    (set! collector-paused? #t)
    (gc-disable)))

(define (resume-collector)
  (when collector-paused?
    (set! collector-paused? #f)
    (gc-enable)))

(define (garbage) (statistic 'heap-allocated-since-gc))

;; An export does not wait: between two jobs little is alive, so collecting costs the least there.
(define (collect-after-job)
  (resume-collector)
  (when (or (and (not thrifty?) (> (garbage) garbage-allowance))
            (and (> (garbage) (/ garbage-allowance 3))
                 (not (readable? requests 900000))))
    (gc)))

(define (live-bytes) (- (statistic 'heap-size) (statistic 'heap-free-size) (garbage)))

;; LilyPond makes the heap three times what a long score needs, and collects only when it is full.
(define (collect-in-job)
  (when (> (garbage) garbage-allowance)
    (resume-collector)
    (when (and thrifty? (> (garbage) (/ (live-bytes) 5)))
      (gc))))

(set! on-tick
      (lambda ()
        (collect-in-job)
        (when (> (statistic 'heap-size) most-heap)
          (ly:error "this music needs too much memory"))
        (follow-requests)))

(define (enter folder)
  (catch 'system-error
    (lambda () (chdir folder))
    (lambda failure
      (ly:warning "cannot enter the folder ~a (~a), so files in it are not found"
                  folder (strerror (system-error-errno failure))))))

(define (parse-score folder)
  (catch #t
    (lambda ()
      (enter folder)
      (call-with-stack-overflow-handler
       most-stack-words
       (lambda () (ly:parse-file (in-vicinity scratch "lydown-score.ly")))
       (lambda () (ly:error "Scheme code calls itself without end")))
      'done)
    (lambda (key . details)
      (unless (eq? key 'ly-file-failed)
        (display "\nerror: " (current-error-port))
        (print-exception (current-error-port) #f key details))
      'failed)))

(define (engrave folder options)
  (set-options options)
  (pause-collector)
  (let ((outcome (interruptibly
                  (lambda () (with-input-from-string "" (lambda () (parse-score folder)))))))
    (chdir scratch)
    (ly:check-expected-warnings)
    outcome))

(define (megabytes-used)
  (or (false-if-exception
       (call-with-input-file "/proc/self/statm"
         (lambda (pages) (read pages) (quotient (read pages) 256))))
      (quotient (* 3 (statistic 'heap-size)) (* 2 megabyte))))

(define (answer . words)
  (flush-all-ports)
  (format #t "\nlydown-answer ~a\n" (string-join (map object->string words)))
  (force-output))

(define (serve in-preview?)
  (set! thrifty? in-preview?)
  (set-port-encoding! requests "UTF-8")
  (keep-fonts-loaded)
  (when (eq? (ly:get-option 'backend) 'ps)
    (write-fonts-quickly)
    (when has-timer?
      (keep-ghostscript-running)))
  (make-jobs-interruptible)
  (ly:parse-init "declarations-init.ly")
  (watch #f)
  (let ((restore-state (remember-state)))
    (answer 'ready)
    (let next ((line (read-line requests)))
      (when (eof-object? line)
        (leave))
      (let ((request (call-with-input-string line read)))
        (when (pair? request)
          (answer (apply engrave (cdr request)))
          (answer (if (restore-state) 'clean 'spoilt) (megabytes-used))
          (forget-added-fonts)
          (collect-after-job)))
      (next (read-line requests)))))

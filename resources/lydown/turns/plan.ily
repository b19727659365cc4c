% Page turns, 1 of 3: the cheapest way to put lines on pages. Lengths are in staff spaces.
% A stop is a place between two lines, and a step is a line that leads from one stop to a later one.
% For scale: a turn in the middle of the music costs 1000.
#(begin
  (define turns:page-cost 60)
  (define turns:blank-cost 35)
  (define turns:overfull-cost 100000)

  ;; A stop's permission is that of a page break: allow, force or (). Its turn cost is #f between
  ;; movements.
  (define turns:stop vector)
  (define (turns:permission stop) (vector-ref stop 0))
  (define (turns:turn-cost stop) (vector-ref stop 1))
  (define (turns:steps stop) (vector-ref stop 2))

  ;; A step has: the number of stops that it advances, its cost, the room that it takes at the top
  ;; of a page, that which it takes under another line, that which it needs below it, the cost of
  ;; ending the page after it, the thing that it stands for, and the cost of starting a page with it.
  (define turns:step vector)
  (define (turns:subject step) (vector-ref step 6))

  ;; A way has: its cost, the room used on its page, whether that is a right-hand page, and its
  ;; trail, latest first, of steps and the symbols break and blank.
  (define turns:way vector)
  (define (turns:cost way) (vector-ref way 0))
  (define (turns:used way) (vector-ref way 1))
  (define (turns:right? way) (vector-ref way 2))
  (define (turns:trail way) (vector-ref way 3))

  (define (turns:cheapest ways)
    (reduce (lambda (way best) (if (< (turns:cost way) (turns:cost best)) way best)) #f ways))

  (define (turns:filling-cost share forced?)
    (cond ((> share 0.92) (* 1500 (- share 0.92) (- share 0.92)))
          ((< share 0.85) (* (if forced? 40 100) (- 0.85 share) (- 0.85 share)))
          (else 0)))

  (define (turns:end-page way stop room)
    (let ((step (car (turns:trail way))))
      (turns:way (+ (turns:cost way)
                    turns:page-cost
                    (turns:filling-cost (/ (+ (turns:used way) (vector-ref step 4)) room)
                                        (eq? (turns:permission stop) 'force))
                    (vector-ref step 5)
                    (or (and (turns:right? way) (turns:turn-cost stop)) 0))
                 0
                 (not (turns:right? way))
                 (cons 'break (turns:trail way)))))

  ;; Of blank pages that do the same, a right-hand one is best, and one before a title page worst.
  (define (turns:after-blank way)
    (turns:way (+ (turns:cost way) turns:page-cost turns:blank-cost
                  (cond ((null? (turns:trail way)) 2) ((turns:right? way) 0) (else 1)))
               0 (not (turns:right? way)) (cons 'blank (turns:trail way))))

  ;; The best ways to start a left-hand and a right-hand page. Between movements one may stay blank.
  (define (turns:new-pages ways between-movements?)
    (let ((all (if between-movements? (append ways (map turns:after-blank ways)) ways)))
      (filter-map turns:cheapest (list (filter turns:right? all) (remove turns:right? all)))))

  ;; Of the ways to a stop that have used about the same room, only the best is kept.
  (define (turns:take-step! reached at way step room grain held?)
    (let* ((trail (vector-ref way 3))
           (first? (not (and (pair? trail) (vector? (car trail)))))
           (used (+ (vector-ref way 1) (vector-ref step (if first? 2 3))))
           (fits? (<= (+ used (vector-ref step 4)) room)))
      (when (or fits? first? held?)
        (let* ((to (+ at (vector-ref step 0)))
               (cost (+ (vector-ref way 0) (vector-ref step 1) (if first? (vector-ref step 7) 0)
                        (if fits? 0 turns:overfull-cost)))
               (key (* (if (vector-ref way 2) 1.0 -1.0) (+ 1 (floor (/ used grain)))))
               (rival (assv key (vector-ref reached to))))
          (when (or (not rival)
                    (< (+ cost used) (+ (vector-ref (cdr rival) 0) (vector-ref (cdr rival) 1))))
            (let ((next (vector cost used (vector-ref way 2) (cons step trail))))
              (if rival
                  (set-cdr! rival next)
                  (vector-set! reached to (acons key next (vector-ref reached to))))))))))

  ;; The pages, each a list of its steps' subjects.
  (define (turns:plan stops first-page room first-page-loss grain)
    (let ((reached (make-vector (length stops) '()))
          (start (turns:way 0 (if (= first-page 1) first-page-loss 0) (odd? first-page) '())))
      (let visit ((at 0) (stops stops))
        (let* ((stop (car stops))
               (permission (turns:permission stop))
               (ways (map cdr (vector-ref reached at)))
               (ended (cond ((= at 0) (list start))
                            ((symbol? permission) (map (lambda (way) (turns:end-page way stop room)) ways))
                            (else '()))))
          (vector-set! reached at '())
          (if (null? (cdr stops))
              (turns:pages-of (turns:trail (turns:cheapest ended)))
              (let ((fresh (turns:new-pages ended (not (turns:turn-cost stop)))))
                (for-each
                 (lambda (way)
                   (for-each (lambda (step)
                               (turns:take-step! reached at way step room grain (null? permission)))
                             (turns:steps stop)))
                 (if (eq? permission 'force) fresh (append fresh ways)))
                (visit (+ at 1) (cdr stops))))))))

  (define (turns:pages-of trail)
    (fold (lambda (entry pages)
            (if (symbol? entry)
                (cons '() pages)
                (cons (cons (turns:subject entry) (car pages)) (cdr pages))))
          '()
          trail)))

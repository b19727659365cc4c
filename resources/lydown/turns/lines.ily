% Page turns, 2 of 3: chooses the line breaks together with the pages, from estimated sizes.
#(begin
  ;; For each score's turn-costs its System, and for each column its bar's number.
  (define turns:systems (make-hash-table))
  (define turns:bars (make-hash-table))

  (define (turns:watcher context)
    (let ((costs (ly:output-def-lookup (ly:context-output-def context) 'turn-costs #f))
          (column #f))
      `((process-music
         . ,(lambda (engraver)
              (set! column (ly:context-property context 'currentCommandColumn))
              (hashq-set! turns:bars column (ly:context-property context 'currentBarNumber))))
        (finalize
         . ,(lambda (engraver)
              (when (and costs column (not (hashq-ref turns:systems costs)))
                (hashq-set! turns:systems costs (ly:grob-parent column X))))))))

  (define (turns:wholes length) (if (ly:moment? length) (ly:moment-main length) length))

  ;; The row of turn-costs that holds at a column: its time, its cost and perhaps a verdict.
  (define (turns:row column)
    (let ((now (turns:wholes (ly:grob-property column 'when))))
      (let look ((rows (ly:output-def-lookup (ly:grob-layout column) 'turn-costs '((0 0)))))
        (if (and (pair? (cdr rows)) (<= (caadr rows) now)) (look (cdr rows)) (car rows)))))

  (define (turns:spacing paper name key)
    (assoc-get key (ly:output-def-lookup paper name '()) 0))

  ;; How much closer than usual two systems may stand.
  (define (turns:squeeze paper) (min 1.25 (* 0.4 (turns:spacing paper 'system-system-spacing 'padding))))

  ;; The white between the margin and a line whose nearest staff lies so deep within it.
  (define (turns:edge paper name depth running-text)
    (max (- (turns:spacing paper name 'minimum-distance) depth)
         (+ running-text (turns:spacing paper name 'padding))))

  (define (turns:extent stencil)
    (if (interval-sane? (ly:stencil-extent stencil Y)) (ly:stencil-extent stencil Y) '(0 . 0)))

  (define (turns:neighbour column side)
    (find (lambda (other) (= (ly:item-break-dir other) side))
          (map cdr (ly:grob-object column 'ideal-distances))))

  (define (turns:rod from to) (or (assq-ref (ly:grob-object from 'minimum-distances) to) 0))

  ;; Scheme cannot read LilyPond's springs, so this follows the rule that makes them.
  (define (turns:natural-gap from to)
    (let* ((spacing (ly:grob-object (or (ly:grob-original from) from) 'spacing))
           (unit (ly:grob-property spacing 'spacing-increment))
           (common (max 1/128 (turns:wholes (ly:grob-property spacing 'common-shortest-duration))))
           (time (- (turns:wholes (ly:grob-property to 'when))
                    (turns:wholes (ly:grob-property from 'when))))
           (ruling (turns:wholes (ly:grob-property from 'shortest-playing-duration 0)))
           (least (turns:rod from to)))
      (cond ((zero? time) (+ least (if (= (ly:item-break-dir from) RIGHT) 1.3 0.6)))
            ((zero? ruling) (max (+ least 1) (* 0.8 unit (/ (min time 1) common))))
            (else (let ((ratio (/ (min ruling 2) common)))
                    (max (+ least 0.2)
                         (* (min 1 (/ time ruling))
                            (+ 0.1 (* unit (+ (ly:grob-property spacing 'shortest-duration-space)
                                              (if (< ratio 1) (- ratio 1) (/ (log ratio) (log 2)))))))))))))

  ;; Where a line may break: the column, then pairs of a natural and a least distance from the
  ;; score's start, for a line that ends there and for one that starts there.
  (define (turns:breakpoints system)
    (let ((starters (make-hash-table))
          (reach (make-hash-table)))
      (define (plus place natural least) (cons (+ (car place) natural) (+ (cdr place) least)))
      (for-each (lambda (item)
                  (when (and (= (ly:item-break-dir item) RIGHT)
                             (pair? (ly:grob-object item 'ideal-distances)))
                    (hashq-set! starters (ly:grob-original item) item)))
                (filter ly:item? (ly:grob-array->list (ly:grob-object system 'all-elements))))
      (let walk ((column (ly:grob-array-ref (ly:grob-object system 'columns) 0))
                 (here '(0 . 0))
                 (ending '(0 . 0))
                 (found '()))
        (let ((next (turns:neighbour column CENTER)))
          (if (not next)
              (reverse (cons (list column ending here) found))
              (let* ((starter (hashq-ref starters column))
                     (ender (turns:neighbour column LEFT))
                     (natural (turns:natural-gap column next))
                     (least (turns:rod column next)))
                ;; Lyrics and long rests hold columns apart that are not neighbours.
                (for-each (lambda (rod)
                            (let ((far (hashq-ref reach (car rod) '(0 . 0))))
                              (hashq-set! reach (car rod)
                                          (cons (max (car far) (+ (car here) (cdr rod)))
                                                (max (cdr far) (+ (cdr here) (cdr rod)))))))
                          (ly:grob-object column 'minimum-distances))
                (let* ((far (hashq-ref reach next '(0 . 0)))
                       (there (cons (max (car far) (+ (car here) natural))
                                    (max (cdr far) (+ (cdr here) (max (* 1.06 least) (* 0.4 natural))))))
                       (more (if ender (max 0 (- (turns:rod column ender) least)) 0)))
                  (walk next there (plus there more more)
                        (if (and starter
                                 (or (null? found)
                                     (symbol? (ly:grob-property column 'line-break-permission))))
                            (cons (list column ending
                                        (plus here (- natural (turns:natural-gap starter next))
                                              (- least (turns:rod starter next))))
                                  found)
                            found)))))))))

  ;; #f if the line would be cramped.
  (define (turns:line-cost width natural least ragged?)
    (if (<= natural width)
        (let ((stretch (min 3 (- (/ width (max 1 natural)) 1))))
          (* (if ragged? 1 25) stretch stretch))
        (let ((force (/ (- natural width) (max 0.1 (- natural least)))))
          (and (not ragged?) (< force 0.55) (< (* 0.75 natural) width)
               (* force force (+ 12 (* 80 force force)))))))

  ;; The lines that can start at the first of these breakpoints, longest first, each as the number
  ;; of breakpoints that it advances, its cost and its last column.
  (define (turns:lines-from points width layout)
    (let ((start (caddar points)))
      (let extend ((points (cdr points)) (count 1) (lines '()))
        (let* ((column (caar points))
               (last? (null? (cdr points)))
               (cost (turns:line-cost
                      width (- (car (cadar points)) (car start)) (- (cdr (cadar points)) (cdr start))
                      (eq? #t (or (ly:output-def-lookup layout 'ragged-right #f)
                                  (and last? (ly:output-def-lookup layout 'ragged-last #f))))))
               (more (cons (list count (or cost 100) column)
                           (filter (lambda (line) (< (cadr line) 30)) lines))))
          (cond ((and (not cost) (pair? lines)) lines)
                ((or (not cost) last? (eq? (ly:grob-property column 'line-break-permission) 'force))
                 more)
                (else (extend (cdr points) (+ count 1) more)))))))

  ;; With a system-count LilyPond chooses the lines; so many even ones stand in for them.
  (define (turns:even-points points count)
    (let ((most (- (length points) 1)))
      (map (lambda (line) (list-ref points (round (/ (* line most) (min most count)))))
           (iota (+ 1 (min most count))))))

  ;; Neither a movement's first line nor the cue that leads to it should be the last on a page.
  (define (turns:ending-cost system first? last?)
    (cond ((and first? (not last?)) 1500)
          ((ly:output-def-lookup (ly:grob-layout system) 'end-of-tacet #f) 40)
          (else 0)))

  ;; Nor should a movement's last line be the first on a page.
  (define (turns:opening-cost first? last?) (if (and last? (not first?)) 25 0))

  (define (turns:rank column) (car (ly:grob-spanned-column-rank-interval column)))

  ;; The stops before each of a score's lines. A step's subject is the column to break at, if any.
  (define (turns:score-stops system before paper head foot)
    (let* ((layout (ly:grob-layout system))
           (count (ly:output-def-lookup layout 'system-count #f))
           (all (turns:breakpoints system))
           (points (if count (turns:even-points all count) all))
           (notes (ly:grob-object system 'footnotes-before-line-breaking))
           (note-ranks (if (ly:grob-array? notes) (map turns:rank (ly:grob-array->list notes)) '()))
           (top (turns:edge paper 'top-system-spacing 4.5 head))
           (bottom (turns:edge paper 'last-bottom-spacing 4.5 foot)))
      (define (stop-at rest)
        (let* ((column (caar rest))
               (first? (eq? rest points))
               (under-text? (and first? before (not (turns:costs-of before))))
               (spacing (if under-text? 'markup-system-spacing 'system-system-spacing))
               (width (- (ly:output-def-lookup layout 'line-width)
                         (ly:output-def-lookup layout (if first? 'indent 'short-indent) 0))))
          (define (step line)
            (let* ((end (caddr line))
                   (last? (null? (list-tail rest (+ 1 (car line)))))
                   (extent (ly:grob-pure-height system system (turns:rank column) (turns:rank end)))
                   ;; LilyPond's estimate lets nothing of one line reach into the next.
                   (height (max 4 (- (if (interval-sane? extent) (interval-length extent) 0) 1)))
                   (padded (+ height (turns:spacing paper spacing 'padding)))
                   (footnotes (* 4 (length (filter (lambda (rank) (< (turns:rank column) rank (turns:rank end)))
                                                   note-ranks)))))
              (turns:step (car line) (cadr line) (+ top height footnotes)
                          (+ footnotes
                             (if under-text?
                                 padded
                                 (- (max padded (turns:spacing paper spacing 'basic-distance))
                                    (turns:squeeze paper))))
                          bottom
                          (turns:ending-cost system first? last?)
                          (and (not count) (not last?) end)
                          (turns:opening-cost first? last?))))
          (turns:stop (if first?
                          (turns:permission-after before)
                          (ly:grob-property column 'page-break-permission))
                      (and (not first?) (cadr (turns:row column)))
                      (map step (if count
                                    (list (list 1 0 (caadr rest)))
                                    (turns:lines-from rest width layout))))))
      ;; Left to itself LilyPond would add breaks, to even out neighbouring lines.
      (unless count
        (for-each (lambda (point) (ly:grob-set-property! (car point) 'line-break-penalty 10000)) points))
      (pair-fold-right (lambda (rest stops) (if (null? (cdr rest)) stops (cons (stop-at rest) stops)))
                       '() points)))

  (define (turns:permission-after line)
    (if line (ly:prob-property line 'page-break-permission) 'force))

  (define (turns:text-stop line before paper head foot)
    (let* ((extent (turns:extent (ly:prob-property line 'stencil)))
           (height (interval-length extent)))
      (turns:stop
       (turns:permission-after before) #f
       (list (turns:step
              1 0 (+ height (turns:edge paper 'top-markup-spacing (cdr extent) head))
              (+ height (cond ((eq? #t (ly:prob-property line 'tight-spacing)) 0)
                              ((and before (turns:costs-of before))
                               (- (turns:spacing paper 'score-markup-spacing 'padding)
                                  (turns:squeeze paper)))
                              (else (turns:spacing paper 'markup-markup-spacing 'padding))))
              (turns:edge paper 'last-bottom-spacing (- (car extent)) foot) 0 #f 0)))))

  ;; A page breaker cannot see a book's text before its lines are broken. So the text is set
  ;; beforehand, in a book of its own with a labelled stand-in for each score.
  (define turns:outlines '())
  (define turns:stand-ins (make-hash-table))

  (define (turns:costs-of line)
    (any (lambda (label) (hashq-ref turns:stand-ins label)) (ly:prob-property line 'labels '())))

  (define (turns:system-of line) (hashq-ref turns:systems (turns:costs-of line)))

  (define (turns:stand-in element)
    (if (ly:score? element)
        (let ((label (make-symbol "score")))
          (hashq-set! turns:stand-ins label
                      (any (lambda (layout) (ly:output-def-lookup layout 'turn-costs #f))
                           (ly:score-output-defs element)))
          (list (list "") (ly:make-page-label-marker label)))
        (list element)))

  (define (turns:note-outline! elements)
    (let ((paper (ly:output-def-clone (ly:parser-lookup '$defaultpaper))))
      (ly:output-def-set-variable! paper 'page-post-process #f)
      (ly:output-def-set-variable!
       paper 'page-breaking
       (lambda (book)
         (set! turns:outlines (cons (ly:paper-book-systems book) turns:outlines))
         '()))
      (ly:book-process (apply ly:make-book paper (ly:parser-lookup '$defaultheader)
                              (append-map turns:stand-in elements))
                       paper (ly:parser-lookup '$defaultlayout) "outline")))

  (define (turns:note-outlines!)
    (for-each turns:note-outline!
              (cons (ly:parser-lookup 'toplevel-scores)
                    (map ly:book-scores (ly:parser-lookup 'toplevel-bookparts)))))

  ;; A score's layout inherits from the paper of its own book part.
  (define (turns:outline-of paper)
    (ly:output-def-set-variable! paper 'turns-paper paper)
    (or (find (lambda (outline)
                (any (lambda (system)
                       (eq? paper (ly:output-def-lookup (ly:grob-layout system) 'turns-paper)))
                     (filter-map turns:system-of outline)))
              turns:outlines)
        '()))

  (define (turns:outline-stops outline paper head foot)
    (append-map (lambda (line before)
                  (if (turns:system-of line)
                      (turns:score-stops (turns:system-of line) before paper head foot)
                      (list (turns:text-stop line before paper head foot))))
                outline (cons #f outline))))

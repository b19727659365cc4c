% Page turns, 3 of 3: the page breaker. LilyPond sets the chosen lines on one endless page, and the
% pages are planned again from their true heights, so that none can be overfull.
#(begin
  (define turns:make-page (@ (lily page) make-page))

  (define (turns:grob line)
    (let ((system (ly:prob-property line 'system-grob))) (and (ly:grob? system) system)))

  ;; The column after a line, unless that is text or ends its movement.
  (define (turns:column-after line)
    (and (turns:grob line)
         (not (eq? #t (ly:prob-property line 'last-in-score)))
         (ly:spanner-bound (turns:grob line) RIGHT)))

  (define (turns:ink line) (turns:extent (ly:prob-property line 'stencil)))

  (define (turns:staves line)
    (let ((staves (ly:prob-property line 'staff-refpoint-extent #f)))
      (if (and (pair? staves) (interval-sane? staves)) staves '(0 . 0))))

  (define (turns:running-text page name) (interval-length (turns:extent (ly:prob-property page name))))

  ;; From the top margin to the line's origin, and from that to the bottom margin.
  (define (turns:above line paper head)
    (+ (cdr (turns:ink line))
       (turns:edge paper (if (turns:grob line) 'top-system-spacing 'top-markup-spacing)
                   (- (cdr (turns:ink line)) (cdr (turns:staves line))) head)))

  (define (turns:below line paper foot)
    (- (turns:edge paper 'last-bottom-spacing (- (car (turns:staves line)) (car (turns:ink line))) foot)
       (car (turns:ink line))))

  ;; All lines, each with its natural distance from the one before.
  (define (turns:galley book paper)
    (let* ((names '(paper-height ragged-bottom))
           (usual (map (lambda (name) (ly:output-def-lookup paper name)) names)))
      (define (set-all! settings)
        (for-each (lambda (name value) (ly:output-def-set-variable! paper name value)) names settings))
      (set-all! '(200000 #t))
      (let ((pages (ly:minimal-breaking book)))
        (set-all! usual)
        (append-map
         (lambda (page)
           (let ((offsets (ly:prob-property page 'configuration)))
             (for-each (lambda (line offset before) (ly:prob-set-property! line 'distance (- offset before)))
                       (ly:prob-property page 'lines) offsets (drop-right (cons 0 offsets) 1))
             (ly:prob-set-property! (last (ly:prob-property page 'lines)) 'page-break-permission 'force)
             (ly:prob-property page 'lines)))
         (filter (lambda (page) (pair? (ly:prob-property page 'lines))) pages)))))

  (define (turns:footnotes line)
    (let ((notes (if (turns:grob line)
                     (ly:grob-property (turns:grob line) 'footnote-stencil)
                     (ly:prob-property line 'footnote-stencil))))
      (and (ly:stencil? notes) (not (ly:stencil-empty? notes)) notes)))

  (define (turns:add-footnotes! page lines paper)
    (let ((notes (filter-map turns:footnotes lines)))
      (when (pair? notes)
        (ly:prob-set-property!
         page 'foot-stencil
         (stack-stencils Y UP (ly:output-def-lookup paper 'footnote-padding)
                         `(,(ly:prob-property page 'foot-stencil) ,@(reverse notes)
                           ,(turns:text paper (ly:output-def-lookup paper 'footnote-separator-markup))))))))

  (define (turns:galley-stops lines paper head foot)
    (map (lambda (line before)
           (let ((column (and before (turns:column-after before)))
                 (notes (or (and=> (turns:footnotes line)
                                   (lambda (notes) (+ 1 (interval-length (turns:extent notes)))))
                            0)))
             (turns:stop
              (turns:permission-after before)
              (and column (cadr (turns:row column)))
              (list (turns:step
                     1 0 (+ notes (turns:above line paper head))
                     (- (+ notes (ly:prob-property line 'distance))
                        (if (and before (turns:grob before)) (turns:squeeze paper) 0))
                     (turns:below line paper foot)
                     (if (turns:grob line)
                         (turns:ending-cost (turns:grob line) (not column) (not (turns:column-after line)))
                         0)
                     line
                     (turns:opening-cost (not column) (not (turns:column-after line))))))))
         lines (drop-right (cons #f lines) 1)))

  ;; Spare room goes to the narrowest gaps after systems. A page that would look stretched is left
  ;; part empty instead.
  (define (turns:offsets lines page paper room)
    (let* ((top (turns:above (car lines) paper (turns:running-text page 'head-stencil)))
           (space (- room top (turns:below (last lines) paper (turns:running-text page 'foot-stencil))))
           (usual (turns:spacing paper 'system-system-spacing 'basic-distance)))
      (define (distances level)
        (map (lambda (before line)
               (let ((natural (ly:prob-property line 'distance)))
                 (if (turns:grob before)
                     (max (- natural (turns:squeeze paper))
                          (+ level (- (cdr (turns:staves line)) (car (turns:staves before)))))
                     natural)))
             (drop-right lines 1) (cdr lines)))
      (define filling
        (let halve ((low 0.0) (high room))
          (let ((middle (/ (+ low high) 2)))
            (cond ((< (- high low) 0.02) low)
                  ((<= (apply + (distances middle)) space) (halve middle high))
                  (else (halve low middle))))))
      (define (ragged? name) (eq? #t (ly:output-def-lookup paper name)))
      (reverse (fold (lambda (distance offsets) (cons (+ distance (car offsets)) offsets))
                     (list top)
                     (distances (cond ((ragged? 'ragged-bottom) (min filling (* 1.1 usual)))
                                      ((or (< filling (* 1.65 usual))
                                           (not (ragged? 'ragged-last-bottom)))
                                       filling)
                                      (else (* 1.35 usual))))))))

  (define (turns:text paper text) (interpret-markup paper (layout-extract-page-properties paper) text))

  ;; A part that starts on a left-hand page has its cover on the first.
  (define (turns:filler paper number)
    (ly:make-prob 'paper-system '() 'is-title #t 'stencil
                  (turns:text paper (ly:output-def-lookup paper (if (= number 1) 'turn-cover 'turn-blank)))))

  (define (turns:only-title? lines)
    (and (null? (cdr lines)) (memq 'turn-title (ly:prob-property (car lines) 'labels '()))))

  (define (turns:add-volti! line paper)
    (let* ((music (ly:prob-property line 'stencil))
           (words (turns:text paper (ly:output-def-lookup paper 'turn-quickly)))
           (sign (ly:stencil-translate (ly:stencil-aligned-to (ly:stencil-aligned-to words X RIGHT) Y UP)
                                       (cons (ly:output-def-lookup paper 'line-width)
                                             (- (car (turns:ink line)) 0.5)))))
      (ly:prob-set-property! line 'music-and-signs (list music sign))
      (ly:prob-set-property! line 'stencil (ly:stencil-add music sign))))

  ;; The place in the file of the line's last note or rest.
  (define (turns:last-origin line)
    (let ((events (filter (lambda (grob)
                            (and (grob::has-interface grob 'rhythmic-head-interface)
                                 (ly:stream-event? (ly:grob-property grob 'cause))))
                          (ly:grob-array->list (ly:grob-object (turns:grob line) 'all-elements)))))
      (and (pair? events)
           (ly:event-property
            (ly:grob-property (reduce (lambda (grob latest)
                                        (if (> (turns:rank grob) (turns:rank latest)) grob latest))
                                      #f events)
                              'cause)
            'origin #f))))

  (define (turns:mark-turn! line paper number)
    (let* ((column (turns:column-after line))
           (verdicts (if column (cddr (turns:row column)) '())))
      (when (memq 'quick verdicts) (turns:add-volti! line paper))
      (when (memq 'bad verdicts)
        (let ((origin (turns:last-origin line))
              (words (format #f "page turn: no time to turn page ~a of ~a, before bar ~a" number
                             (ly:output-def-lookup (ly:grob-layout column) 'turn-place)
                             (hashq-ref turns:bars (ly:grob-original column)))))
          (format (current-error-port) "\n~a~a\n"
                  (if (ly:input-location? origin)
                      (let ((place (ly:input-file-line-char-column origin)))
                        (format #f "~a:~a:~a: " (car place) (cadr place) (+ 1 (cadddr place))))
                      "")
                  words)))))

  ;; The contents and the bookmarks look their pages up in these tables.
  (define (turns:relabel! paper line number place)
    (for-each (lambda (label)
                (for-each (lambda (table value)
                            (let ((entry (assq label (ly:output-def-lookup paper table '()))))
                              (when entry (set-cdr! entry value))))
                          '(label-page-table label-absolute-page-table label-page-string-table)
                          (list number place
                                (number-format (ly:output-def-lookup paper 'page-number-type) number))))
              (if (turns:grob line)
                  (ly:grob-property (turns:grob line) 'labels)
                  (ly:prob-property line 'labels))))

  (define (turns:break-pages book paper)
    (let* ((outline (turns:outline-of paper))
           (first-page (ly:output-def-lookup paper 'first-page-number 1))
           (pages-before (ly:output-def-lookup paper 'absolute-page-counter 0))
           (room (- (ly:output-def-lookup paper 'paper-height)
                    (ly:output-def-lookup paper 'top-margin)
                    (ly:output-def-lookup paper 'bottom-margin)))
           (samples (map (lambda (number) (turns:make-page book number (> number 1))) '(1 2 3)))
           (tallest (lambda (name pages) (apply max (map (lambda (page) (turns:running-text page name)) pages))))
           (head (tallest 'head-stencil (cdr samples)))
           (foot (tallest 'foot-stencil (cdr samples)))
           (loss (- (turns:edge paper 'last-bottom-spacing 4 (tallest 'foot-stencil samples))
                    (turns:edge paper 'last-bottom-spacing 4 foot))))
      (define (plan stops grain)
        (turns:plan (append stops (list (turns:stop 'force #f '()))) first-page room loss grain))
      (for-each (lambda (column) (when column (ly:grob-set-property! column 'line-break-permission 'force)))
                (concatenate (plan (turns:outline-stops outline paper head foot) 12)))
      (let* ((pages (plan (turns:galley-stops (turns:galley book paper) paper head foot) 1))
             (count (length pages)))
        (ly:output-def-set-variable! (or (ly:output-def-parent paper #f) paper)
                                     'absolute-page-counter (+ pages-before count))
        (map (lambda (planned index)
               (let* ((number (+ first-page index))
                      (last? (= index (- count 1)))
                      (page (turns:make-page book number last?))
                      (lines (if (or (null? planned) (and (= number 1) (not last?) (turns:only-title? planned)))
                                 (list (turns:filler paper number))
                                 planned)))
                 (ly:prob-set-property! page 'lines lines)
                 (turns:add-footnotes! page lines paper)
                 (ly:prob-set-property! page 'configuration (turns:offsets lines page paper room))
                 (for-each (lambda (line) (turns:relabel! paper line number (+ pages-before index 1))) lines)
                 (when (odd? number) (turns:mark-turn! (last lines) paper number))
                 page))
             pages (iota count)))))

  ;; A chosen number of pages or systems is left to LilyPond's own breaker.
  (define (turns:breaking book)
    (let ((paper (ly:paper-book-paper book)))
      (if (any (lambda (name) (ly:output-def-lookup paper name #f))
               '(page-count systems-per-page min-systems-per-page max-systems-per-page))
          (ly:optimal-breaking book)
          (turns:break-pages book paper)))))

\paper {
  page-breaking = #turns:breaking
  turn-cover = ""
  turn-blank = \markup \column {
    \vspace #18
    \fill-line { \abs-fontsize #11 \italic "This page is left blank to ease the page turns." }
  }
  turn-quickly = \markup \abs-fontsize #12 \bold \italic "V.S."
}

\layout { \context { \Score \consists #turns:watcher } }

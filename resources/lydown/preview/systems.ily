% Tells the preview about each system, inside the PDF. A link stands before and after its drawing,
% and its address holds what EngravedSystem reads. Two specks of a colour that no music has tell the
% painter where that drawing begins and ends.

% In points from the page's top left corner, to what lies HEIGHT above the line's origin. The link's
% own box would not do, since Cairo rounds it to whole points.
#(define (lydown:place-on page paper line offset height)
   (let* ((margin (lambda (name) (ly:prob-property page name)))
          (mirrored? (and (eq? (ly:output-def-lookup paper 'two-sided) #t)
                          (odd? (ly:prob-property page 'page-number))))
          (extra (ly:prob-property line 'extra-offset '(0 . 0))))
     (map (lambda (length) (* length (ly:output-def-lookup paper 'output-scale) (/ 72 25.4)))
          (list (+ (margin (if mirrored? 'right-margin 'left-margin))
                   (ly:prob-property line 'X-offset 0)
                   (car extra))
                (+ (margin 'top-margin) (ly:prob-property line 'Y-offset offset) (cdr extra) (- height))))))

#(define (lydown:describe-system page paper line offset)
   (let* ((grobs (lambda (owner name)
                   (let ((array (and (ly:grob? owner) (ly:grob-object owner name))))
                     (if (ly:grob-array? array) (ly:grob-array->list array) '()))))
          (whole (ly:prob-property line 'system-grob))
          (right (ly:spanner-bound whole RIGHT))
          (time (lambda (column) (ly:moment-main (ly:grob-property column 'when))))
          (spacing (find (lambda (grob) (grob::has-interface grob 'spacing-spanner-interface))
                         (grobs whole 'all-elements)))
          (rows (filter grob::is-live? (grobs (ly:grob-object whole 'vertical-alignment) 'elements)))
          (staves (remove (lambda (row) (number? (ly:grob-property row 'staff-affinity))) rows))
          (heights (if (null? staves) '(0)
                       (map (lambda (staff) (ly:grob-relative-coordinate staff whole Y)) staves)))
          (room (ly:output-def-lookup (ly:grob-layout whole) 'line-width)))
     (append
      (lydown:place-on page paper line offset (car heights))
      (list (time (ly:spanner-bound whole LEFT))
            (time right)
            (if spacing
                (ly:moment-main (ly:grob-property spacing 'common-shortest-duration))
                1/8)
            (length rows)
            (if (> (ly:grob-relative-coordinate right whole X) (+ room 1)) 1 0)
            (if (eq? (ly:prob-property line 'last-in-score) #t) 1 0))
      (map - heights (cdr heights)))))

% What a page breaker has hung on the line, such as a separator, is the page's and outlasts a draft.
#(define (lydown:mark-system! line index facts paper)
   (let* ((drawing (ly:prob-property line 'stencil))
          (layers (ly:prob-property line 'music-and-signs (list drawing)))
          (dot (make-filled-box-stencil '(0 . 0.01) '(0 . 0.01)))
          (link (interpret-markup
                 paper '()
                 (make-with-url-markup
                  (string-append "lydown-system:" (string-join (map number->string facts) ";"))
                  (make-stencil-markup (ly:make-stencil "" '(0 . 2) '(-2 . 0))))))
          (speck (lambda (green)
                   (stencil-with-color dot (map (lambda (level) (/ level 255.0)) (list 7 green index))))))
     (ly:prob-set-property!
      line 'stencil
      (ly:make-stencil
       (cons 'combine-stencil
             (map ly:stencil-expr (cons* link (speck 11) (car layers) (speck 13) link (cdr layers))))
       (ly:stencil-extent drawing X)
       (ly:stencil-extent drawing Y)))))

#(define (lydown:mark-systems page)
   (let ((paper (ly:paper-book-paper (ly:prob-property page 'paper-book))))
     (fold (lambda (line offset index)
             (cond ((and (ly:grob? (ly:prob-property line 'system-grob))
                         (not (ly:output-def-lookup (ly:grob-layout (ly:prob-property line 'system-grob))
                                                    'end-of-tacet #f)))
                    (lydown:mark-system! line index (lydown:describe-system page paper line offset) paper)
                    (1+ index))
                   (else index)))
           0 (ly:prob-property page 'lines) (ly:prob-property page 'configuration))
     page))

\paper {
  page-breaking =
  #(let ((break-pages (ly:output-def-lookup $defaultpaper 'page-breaking)))
     (lambda (book) (map lydown:mark-systems (break-pages book))))
}

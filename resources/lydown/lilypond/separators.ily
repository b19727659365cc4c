% Two strokes between the systems of each movement whose layout says "separated".
#(define (separate-systems! page)
   (define strokes
     (let ((stroke (make-path-stencil '(moveto 0 0 lineto 4 1.7 lineto 4 2.3 lineto 0 0.6 closepath) 0.05 1 1 #t)))
       (ly:stencil-aligned-to (ly:stencil-add stroke (ly:stencil-translate-axis stroke 1.2 Y)) Y CENTER)))
   (define (separated? line)
     (let ((system (ly:prob-property line 'system-grob)))
       (and (ly:grob? system)
            (interval-sane? (ly:prob-property line 'staff-refpoint-extent))
            (ly:output-def-lookup (ly:grob-layout system) 'separated #f))))
   (let ((lines (ly:prob-property page 'lines))
         (offsets (ly:prob-property page 'configuration)))
     (pair-for-each
      (lambda (lines offsets)
        (when (and (pair? (cdr lines)) (separated? (car lines)) (separated? (cadr lines)))
          (let* ((lowest (car (ly:prob-property (car lines) 'staff-refpoint-extent)))
                 (highest (cdr (ly:prob-property (cadr lines) 'staff-refpoint-extent)))
                 (music (ly:prob-property (car lines) 'stencil))
                 (sign (ly:stencil-translate-axis
                        strokes (average lowest (+ highest (car offsets) (- (cadr offsets)))) Y)))
            (ly:prob-set-property! (car lines) 'music-and-signs (list music sign))
            (ly:prob-set-property! (car lines) 'stencil (ly:stencil-add music sign)))))
      lines offsets)))

\paper {
  page-breaking =
    #(lambda (book)
       (let ((pages (ly:optimal-breaking book)))
         (for-each separate-systems! pages)
         pages))
}

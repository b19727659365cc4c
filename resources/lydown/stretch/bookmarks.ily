% LilyPond 2.24 takes a page's number for its place in the file when it writes a bookmark.
\paper {
  page-post-process =
  #(let ((others (ly:output-def-lookup $defaultpaper 'page-post-process)))
     (lambda (paper pages)
       (if (procedure? others) (others paper pages))
       (let ((before (1- (ly:output-def-lookup paper 'first-page-number))))
         (ly:output-def-set-variable!
          paper 'label-page-table
          (map (lambda (entry) (cons (car entry) (- (cdr entry) before)))
               (ly:output-def-lookup paper 'label-page-table))))))
}

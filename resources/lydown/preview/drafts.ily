% Without so many pages at the start and the end, which hold the music around the draft.
#(define ((lydown:draft-pages break-pages leading trailing) book)
   (let ((pages (break-pages book)))
     (if (> (length pages) (+ leading trailing))
         (drop-right (drop pages leading) trailing)
         pages)))

% TABLE has the times at which systems begin, each with the distances between its staves.
#(define ((lydown:staff-distances table) column)
   (let ((entry (assv (ly:moment-main (ly:grob-property column 'when)) table)))
     (if entry (list (cons 'alignment-distances (cdr entry))) '())))

% Without so many pages at the start and the end, which hold the music around the draft.
#(define ((lydown:draft-pages break-pages leading trailing) book)
   (let ((pages (break-pages book)))
     (if (> (length pages) (+ leading trailing))
         (drop-right (drop pages leading) trailing)
         pages)))

% A sketch is broken like the book, unless that would add blank pages or ignore its breaks.
#(define turns:blank-cost 1e9)
#(define (lydown:sketch-breaker own)
   (if (memq own (list ly:page-turn-breaking ly:one-page-breaking ly:one-line-breaking
                       ly:one-line-auto-height-breaking))
       ly:optimal-breaking
       own))

% TABLE has the times at which systems begin, each with the distances between its staves.
#(define ((lydown:staff-distances table) column)
   (let ((entry (assv (ly:moment-main (ly:grob-property column 'when)) table)))
     (if entry (list (cons 'alignment-distances (cdr entry))) '())))

% Each paragraph defines one name, and a written file gets only those that it uses.

editF = _\markup \concat { "[" \hspace #0.3 \dynamic f \hspace #0.3 "]" }

editP = _\markup \concat { "[" \hspace #0.4 \dynamic p \hspace #0.1 "]" }

editPP = _\markup \concat { "[" \hspace #0.4 \dynamic pp \hspace #0.1 "]" }

inBrackets =
#(define-event-function (event) (ly:event?)
   (define (bracketed grob sign)
     (let ((tall (interval-widen (ly:stencil-extent sign Y)
                                 (max 0 (- 0.5 (/ (interval-length (ly:stencil-extent sign Y)) 2))))))
       (bracketify-stencil (ly:make-stencil (ly:stencil-expr sign) (ly:stencil-extent sign X) tall)
                           Y 0.1 0.25 0.35)))
   #{ -\tweak stencil #(grob-transformer 'stencil bracketed) #event #})

bracketedAccidental =
#(let ((bracketed (grob-transformer 'stencil
                    (lambda (grob sign) (and (ly:stencil? sign) (bracketify-stencil sign Y 0.1 0.25 0.2))))))
   #{ \once \override Accidental.stencil = #bracketed
      \once \override AccidentalSuggestion.stencil = #bracketed #})

doux = _\markup \italic "doux"

fort = _\markup \italic "fort"

ten = ^\markup \italic "ten."

prallupbefore =
  -\tweak self-alignment-X #RIGHT -\tweak X-offset #-3
  ^\markup \musicglyph "scripts.prallup"

ficta = {
  \once \set suggestAccidentals = ##t
  \once \override AccidentalSuggestion.avoid-slur = #'outside
}

upperNumberOnly =
#(define-music-function (digits) (string?)
   #{ \once \override Score.TimeSignature.stencil =
        #(lambda (grob) (grob-interpret-markup grob #{ \markup \vcenter \number #digits #})) #})

addedMetre =
#(define-music-function (upper lower) (string? string?)
   #{ \once \override Score.TimeSignature.stencil =
        #(lambda (grob)
           (grob-interpret-markup grob
             #{ \markup \override #'(baseline-skip . 0) \number \center-column { #upper #lower } #})) #})

dotAfterBarline = {
  \once \omit Stem
  \once \omit Flag
  \once \omit Accidental
  \once \override NoteHead.no-ledgers = ##t
  \once \override NoteHead.stencil =
    #(lambda (grob)
       (ly:stencil-translate-axis
        (grob-interpret-markup grob #{ \markup \musicglyph "dots.dot" #})
        (if (even? (ly:grob-property grob 'staff-position)) 0.5 0) Y))
}

openSlur =
#(define-music-function (name left right) ((symbol? 'Slur) boolean? boolean?)
   (define (drawn-out end inner step)
     (cons (+ (car end) step) (/ (+ (cdr end) (* 4 (cdr inner))) 5)))
   (define (opened grob)
     (let ((points (ly:slur::calc-control-points grob)))
       (list (if (and left (unbroken-or-first-broken-spanner? grob))
                 (drawn-out (first points) (second points) -2)
                 (first points))
             (second points)
             (third points)
             (if (and right (unbroken-or-last-broken-spanner? grob))
                 (drawn-out (fourth points) (third points) 2.5)
                 (fourth points)))))
   #{ \once \override #(list name 'control-points) = #opened #})

changed = #(make-sequential-music
  (map (lambda (grob) #{ \once \override #(list 'Bottom grob 'color) = #red #})
       '(NoteHead Stem Flag Accidental Dots Script Rest MultiMeasureRest LyricText BassFigure ChordName)))

handEngraved =
#(let* ((chance (seed->random-state 1685))
        (near (lambda (usual reach) (lambda (grob) (+ usual (* reach (- (random 2.0 chance) 1)))))))
   #{ \with {
        \override Stem.length-fraction = #(near 1 0.04)
        \override Slur.eccentricity = #(near 0 0.2)
        \override Slur.ratio = #(near 0.3 0.03)
      } #})

newBookpart =
#(define-void-function () ()
   (let ((scores (ly:parser-lookup 'toplevel-scores)))
     (when (pair? scores)
       (ly:parser-define! 'toplevel-bookparts
                          (cons (ly:make-book-part scores) (ly:parser-lookup 'toplevel-bookparts)))
       (ly:parser-define! 'toplevel-scores '()))))

#(define (lydown:volta-number text)
   (if (ly:version? >= '(2 25 4)) (make-volta-number-markup text) text))

#(define-markup-list-command (titled-columns layout props title rows) (markup? markup-list?)
   #:properties ((line-width) (word-space) (baseline-skip))
   (define cells (cons (map make-bold-markup (cadar rows)) (map cadr (cdr rows))))
   (define (width cell)
     (+ (max 0 (interval-length (ly:stencil-extent (interpret-markup layout props cell) X)))
        (* 3 word-space)))
   (define starts
     (reverse (fold (lambda (column starts) (cons (+ (car starts) (apply max (map width column))) starts))
                    '(0) (drop-right (apply zip cells) 1))))
   (define (placed cell start)
     (markup #:translate (cons start 0) #:override (cons 'line-width (- line-width start baseline-skip)) cell))
   (define (row-of cells)
     (make-pad-around-markup (* 0.12 baseline-skip)
       (make-overlay-markup (cons (markup #:transparent "(") (map placed cells starts)))))
   (interpret-markup-list layout props
     (cons (markup #:column (#:vspace 1 #:bold #:larger title #:vspace 0.3 (row-of (car cells))))
           (map row-of (cdr cells)))))

numberedRests = \with {
  % Of the staves that rest together, only the lowest gets the numbers.
  \consists #(lambda (context)
     (let ((lowest #f))
       (make-engraver
        (acknowledgers
         ((multi-measure-rest-interface engraver grob source)
          (when (eq? (grob::name grob) 'MultiMeasureRest) (set! lowest grob))))
        ((stop-translation-timestep engraver)
         (when lowest
           (ly:grob-set-nested-property! lowest '(details first-bar)
                                         (ly:context-property context 'currentBarNumber)))
         (set! lowest #f)))))
  \override MultiMeasureRest.stencil =
    #(lambda (grob)
       (let ((rest (ly:multi-measure-rest::print grob))
             (first (assq-ref (ly:grob-property grob 'details) 'first-bar))
             (count (ly:grob-property grob 'measure-count)))
         (if (or (not first) (< count 4))
             rest
             (let ((bars (grob-interpret-markup
                          grob #{ \markup \normal-text \fontsize #-2 \italic
                                  #(format #f "~a–~a" first (+ first count -1)) #})))
               (ly:stencil-add rest (ly:stencil-translate
                                     (ly:stencil-aligned-to bars X CENTER)
                                     (cons (interval-center (ly:stencil-extent rest X)) -4)))))))
}

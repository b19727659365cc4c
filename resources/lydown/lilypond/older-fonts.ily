% After 2.24, fonts are chosen by properties and no longer by these two procedures.
#(unless (defined? 'set-global-fonts)
   (let ((top (current-module)))
     ;; Braces follow the music font now, which need not have any.
     (define (use-brace-font)
       (let ((layout (ly:output-def-clone (module-ref top '$defaultlayout))))
         (ly:output-def-set-variable!
          layout 'Score
          (ly:context-def-modify (ly:output-def-lookup layout 'Score)
                                 (ly:make-context-mod '((push SystemStartBrace brace font-family)))))
         (module-define! top '$defaultlayout layout)))
     (define* (choose #:key music (brace "emmentaler") roman sans typewriter factor)
       (let ((defaults (module-ref (current-module) 'property-defaults))
             (chosen `((music . ,music) (brace . ,brace) (serif . ,roman) (sans . ,sans)
                       (typewriter . ,typewriter))))
         (module-define! (current-module) 'property-defaults
                         (acons 'fonts (append (filter cdr chosen) (assq-ref defaults 'fonts))
                                defaults))
         (use-brace-font)
         '()))
     (module-define! top 'set-global-fonts choose)
     (module-define! top 'make-pango-font-tree
                     (lambda (roman sans typewriter factor)
                       (choose #:roman roman #:sans sans #:typewriter typewriter)))))

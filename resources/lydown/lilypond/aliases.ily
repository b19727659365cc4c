% Of each pair of names, this LilyPond may know only one.
#(define (lydown:alias . pairs)
   (define (teach name known)
     (when (and (defined? known) (not (defined? name)))
       (module-define! (current-module) name (module-ref (current-module) known))))
   (for-each (lambda (pair) (teach (car pair) (cadr pair)) (teach (cadr pair) (car pair))) pairs))

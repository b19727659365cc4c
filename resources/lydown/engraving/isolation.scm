;;; LilyPond resets the parser between files, but not what a file changes in shared modules and
;;; data. This puts back what can be put back, and notices the rest.

(use-modules (srfi srfi-1))

(define (remember-module module)
  (let* ((names (module-obarray module))
         (entries (hash-map->list cons names))
         (variables (filter variable-bound? (map cdr entries)))
         (contents (map variable-ref variables)))
    (lambda ()
      (unless (= (hash-count (const #t) names) (length entries))
        (hash-clear! names)
        (for-each (lambda (entry) (hashq-set! names (car entry) (cdr entry))) entries)
        (module-modified module))
      (for-each variable-set! variables contents))))

;; Lists and music that all files share: a file can change them in place.
(define (remember-data)
  (let* ((shared (append (map cdddr (module-ref lily 'lilypond-declarations))
                         (filter-map (lambda (variable)
                                       (and (variable-bound? variable) (variable-ref variable)))
                                     (module-map (lambda (name variable) variable) lily))))
         (music (filter ly:music? shared))
         (lists (filter (lambda (value)
                          (and (pair? value) (false-if-exception (copy-tree value))))
                        shared))
         ;; The parser notes in shared music where it was last used.
         (properties (lambda (music) (alist-delete 'origin (ly:music-mutable-properties music) eq?)))
         (state (lambda () (cons lists (map properties music))))
         (saved (copy-tree (state))))
    (lambda () (equal? saved (state)))))

;; The properties of symbols are where grob and context properties are declared.
(define (remember-symbol-properties)
  (let ((set-property! set-object-property!)
        (changes '()))
    (module-set! the-root-module 'set-object-property!
                 (lambda (object key value)
                   (when (symbol? object)
                     (set! changes (cons (list object key (object-property object key)) changes)))
                   (set-property! object key value)))
    (lambda ()
      (for-each (lambda (change) (apply set-property! change)) changes)
      (set! changes '()))))

;; Gives a procedure that undoes a job, and answers whether that has worked.
(define (remember-state)
  (let* ((options (ly:all-options))
         (environment (environ))
         (restore-properties (remember-symbol-properties))
         (modules (map remember-module
                       (list lily (module-public-interface lily) the-root-module)))
         (data-unchanged? (remember-data)))
    (lambda ()
      ((module-ref lily 'session-terminate))
      (for-each (lambda (restore) (restore)) modules)
      (restore-properties)
      (set-options options)
      (and (equal? environment (environ)) (data-unchanged?)))))

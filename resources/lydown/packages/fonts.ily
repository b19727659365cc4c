% LilyPond 2.24 looks for music fonts only along the paths that it was started with, so the
% procedures that find them are taught the fonts of packages. Text fonts go to Fontconfig.
#(define (lyp:add-fonts dir files)
   (define (path-of name)
     (and=> (find (lambda (file) (string-ci=? (basename file) name)) files)
            (lambda (file) (string-append dir "/" file))))
   (define (wrap! name wrapper)
     (and=> (module-variable (resolve-module '(lily)) name)
            (lambda (variable)
              (let ((original (variable-ref variable)))
                (variable-set! variable (lambda arguments (apply wrapper original arguments)))
                (lyp:after-this-file (lambda () (variable-set! variable original)))))))
   ;; After 2.24 the paths can be added to.
   (when (defined? 'ly:parser-append-to-include-path)
     (for-each (module-ref (current-module) 'ly:parser-append-to-include-path)
               (delete-duplicates (map (lambda (file) (dirname (in-vicinity dir file))) files)))
     (ly:reset-all-fonts))
   (ly:font-config-add-directory (string-append dir "/fonts"))
   (wrap! 'ly:system-font-load
          (lambda (original name)
            (let ((file (path-of (string-append name ".otf"))))
              (original (if file (string-drop-right file 4) name)))))
   (wrap! 'ly:font-file-name
          (lambda (original font)
            (let ((name (original font)))
              (if (and (string? name) (string-prefix? dir name)) (basename name) name))))
   (wrap! 'ly:find-file
          (lambda (original name . rest) (or (path-of name) (apply original name rest)))))

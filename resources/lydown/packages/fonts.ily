% LilyPond looks for music fonts only along the paths that it was started with, so it has to be
% led to those of packages. Text fonts go to Fontconfig.
#(use-modules (ice-9 binary-ports) (ice-9 iconv))

#(define lyp:fonts '())

#(define (lyp:font-named name)
   (find (lambda (file) (string-ci=? (basename file) name)) lyp:fonts))

#(lyp:wrap! 'ly:find-file
            (lambda (original name . rest)
              (or (lyp:font-named name)
                  (and=> (apply original name rest) (lambda (file) (lyp:absolute file (getcwd)))))))

% 2.24 loads them through procedures that can be taught.
#(when (ly:version? < '(2 25))
   (lyp:wrap! 'ly:system-font-load
              (lambda (original name)
                (let ((file (lyp:font-named (string-append name ".otf"))))
                  (original (if file (string-drop-right file 4) name)))))
   (lyp:wrap! 'ly:font-file-name
              (lambda (original font)
                (let ((name (original font)))
                  (if (and (string? name) (member (string-append name ".otf") lyp:fonts))
                      (basename name)
                      name)))))

% Later versions look in the current folder too, and keep what they find until the fonts are reset.
#(define lyp:font-folder (and (ly:version? >= '(2 25)) (lyp:temporary-folder)))

#(define (lyp:among-fonts procedure . arguments)
   (let ((here (getcwd)))
     (dynamic-wind (lambda () (chdir lyp:font-folder))
                   (lambda () (apply procedure arguments))
                   (lambda () (chdir here)))))

#(define (lyp:music-font? file)
   (let ((head (call-with-input-file file (lambda (port) (get-bytevector-n port 1024)) #:binary #t)))
     (and (not (eof-object? head)) (string-contains (bytevector->string head "ISO-8859-1") "LILC"))))

#(define (lyp:load-font file)
   (when (any (lambda (extension) (string-suffix-ci? extension file)) '(".otf" ".ttf" ".ttc"))
     (ly:font-config-add-font file))
   (when (and lyp:font-folder (string-suffix-ci? ".otf" file) (lyp:music-font? file))
     (let* ((name (string-drop-right (basename file) 4))
            (copy (format #f "~a/~a.otf" lyp:font-folder name)))
       (unless (file-exists? copy)
         (copy-file file copy)
         (lyp:after-this-file (lambda () (delete-file copy))))
       (lyp:among-fonts ly:system-font-load name))))

#(when lyp:font-folder
   (lyp:wrap! 'ly:reset-all-fonts (lambda (reset) (reset) (for-each lyp:load-font lyp:fonts)))
   ;; Cairo opens each font again as it writes.
   (when (eq? (ly:get-option 'backend) 'cairo)
     (for-each (lambda (name)
                 (lyp:wrap! name
                            (lambda (write-pages output . rest)
                              (apply lyp:among-fonts write-pages (lyp:absolute output (getcwd)) rest))
                            '(lily framework-cairo)))
               '(output-stencils output-stencil))))

#(define (lyp:add-fonts dir names)
   (let ((files (map (lambda (name) (string-append dir "/" name)) names)))
     (set! lyp:fonts (append lyp:fonts files))
     (for-each lyp:load-font files)))

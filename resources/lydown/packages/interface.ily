% The package interface of lyp, the LilyPond package manager.
#(use-modules (ice-9 ftw) (srfi srfi-1))

% On Windows, LilyPond refuses a path with backslashes.
#(define (lyp:with-slashes path)
   (string-map (lambda (c) (if (file-name-separator? c) #\/ c)) path))

#(define (lyp:absolute path base)
   (let ((full (if (absolute-file-name? path) path (string-append base "/" path))))
     (lyp:with-slashes (if (file-exists? full) (canonicalize-path full) full))))

#(define lyp:cwd (getcwd))
#(define lyp:input-filename
   (lyp:absolute (or (ly:find-file input-file-name) input-file-name) lyp:cwd))
#(define lyp:input-dirname (dirname lyp:input-filename))
#(define lyp:current-package-dir lyp:input-dirname)
#(define lyp:main-file lyp:input-filename)
#(define lyp:main-dirs (list lyp:input-dirname))

% This file was made from the work INPUT in DIR, and holds the text of files in INCLUDE-DIRS.
#(define (lyp:stand-for input dir include-dirs)
   (set! lyp:input-filename input)
   (set! lyp:input-dirname dir)
   (set! lyp:current-package-dir dir)
   (set! lyp:main-dirs (append include-dirs (list dir))))

#(define lyp:module (current-module))
#(define lyp:packages '())
#(define lyp:loaded (make-hash-table))
#(define lyp:scheme-file (make-parameter #f))
#(define lyp:finalizers '())

#(define (lyp:first-time? key)
   (and (not (hash-ref lyp:loaded key)) (hash-set! lyp:loaded key #t)))

% One LilyPond process may engrave many files, so whatever is changed for this one is put back.
#(define (lyp:after-this-file thunk)
   (let ((hook (@@ (lily) after-session-hook)))
     (define (once) (remove-hook! hook once) (thunk))
     (add-hook! hook once)))

#(define* (lyp:wrap! name wrapper #:optional (module '(lily)))
   (and=> (module-variable (resolve-module module) name)
          (lambda (variable)
            (let ((original (variable-ref variable)))
              (variable-set! variable (lambda arguments (apply wrapper original arguments)))
              (lyp:after-this-file (lambda () (variable-set! variable original)))))))

% LilyPond 2.24 prints an error in Scheme code, and then succeeds.
#(when (ly:version? < '(2 25))
   (lyp:wrap! 'print-exception
              (lambda (print . arguments)
                (apply print arguments)
                (when (*parser*) (ly:parser-error "that Scheme code has failed")))
              '(guile)))

#(define (lyp:this-file)
   (or (lyp:scheme-file)
       (let* ((name (and (*location*) (car (ly:input-file-line-char-column (*location*)))))
              (file (and name (not (string-null? name)) (ly:find-file name))))
         (if (and file (not (equal? (lyp:absolute file lyp:cwd) lyp:main-file)))
             (lyp:absolute file lyp:cwd)
             lyp:input-filename))))

#(define (lyp:in-main-file?) (equal? (lyp:this-file) lyp:input-filename))

#(define (lyp:this-dir) (if (lyp:in-main-file?) lyp:input-dirname (dirname (lyp:this-file))))

#(define (lyp:file? path) (and (file-exists? path) (not (file-is-directory? path))))

#(define (lyp:wildcard? name) (string-index name (char-set #\* #\?)))

#(define (lyp:fits? pattern name)
   (let fit ((pattern (string->list pattern)) (name (string->list name)))
     (cond ((null? pattern) (null? name))
           ((eqv? (car pattern) #\*)
            (or (fit (cdr pattern) name) (and (pair? name) (fit pattern (cdr name)))))
           (else (and (pair? name)
                      (memv (car pattern) (list #\? (car name)))
                      (fit (cdr pattern) (cdr name)))))))

% What the STEPS of a path lead to from DIR, in the order of the names.
#(define (lyp:expand dir steps)
   (define (entries pattern)
     (map (lambda (name) (in-vicinity dir name))
          (or (scandir dir
                       (lambda (name) (and (not (string-prefix? "." name)) (lyp:fits? pattern name)))
                       string<?)
              '())))
   (define (onward paths steps) (append-map (lambda (path) (lyp:expand path steps)) paths))
   (cond ((null? steps) (list dir))
         ((equal? steps '("**")) (lyp:expand dir '("**" "*")))
         ((equal? (car steps) "**")
          (append (lyp:expand dir (cdr steps))
                  (onward (filter (lambda (path) (eq? (stat:type (lstat path)) 'directory))
                                  (entries "*"))
                          steps)))
         ((lyp:wildcard? (car steps)) (onward (entries (car steps)) (cdr steps)))
         (else (lyp:expand (in-vicinity dir (car steps)) (cdr steps)))))

% The file that PATH names, or those of its folder or its wildcards, other than the calling one.
#(define (lyp:find path extensions)
   (define (wanted? file)
     (and (lyp:file? file)
          (any (lambda (extension) (string-suffix? extension file)) extensions)
          (not (equal? (lyp:absolute file lyp:cwd) (lyp:this-file)))))
   (define (from dir)
     (let ((named (find lyp:file?
                        (map (lambda (extension) (lyp:absolute (string-append path extension) dir))
                             (cons "" extensions))))
           (steps (string-split (if (lyp:wildcard? path) path (in-vicinity path "*")) #\/)))
       (if named
           (list named)
           (map (lambda (file) (lyp:absolute file lyp:cwd))
                (filter wanted? (if (absolute-file-name? path)
                                    (lyp:expand (string-append (car steps) "/") (cdr steps))
                                    (lyp:expand dir steps)))))))
   (or (find pair? (map from (if (lyp:in-main-file?) lyp:main-dirs (list (lyp:this-dir)))))
       (begin (ly:parser-error (format #f "cannot find `~a' from ~a" path (lyp:this-file))
                               (*location*))
              '())))

#(define (lyp:include-line file)
   ;; The name after \include is read without escapes, but a Scheme string there has them.
   (format #f "\\include #~s\n" file))

#(define (lyp:include-each path once?)
   (let ((files (lyp:find path '(".ly" ".ily"))))
     (cond ((null? files))
           ;; One by one, since a file may include the next.
           ((pair? (cdr files))
            (ly:parser-include-string
             (string-concatenate
              (map (lambda (file) (format #f "$(lyp:include-each ~s ~a)\n" file once?)) files))))
           ((or (lyp:first-time? (car files)) (not once?))
            (ly:parser-include-string (lyp:include-line (car files)))))
     *unspecified*))

#(define (lyp:include path) (lyp:include-each path #f))
#(define (lyp:include-once path) (lyp:include-each path #t))

#(define (lyp:load path)
   (fold (lambda (file last-value)
           (parameterize ((lyp:scheme-file file))
             (save-module-excursion (lambda () (primitive-load file)))))
         #f
         (lyp:find path '(".scm"))))

#(define pload lyp:load)

% A second parser reads the package at once, so that Scheme can use it on the next line.
#(define (lyp:parse-now name text)
   (let ((parser (ly:parser-clone))
         (names-before pitchnames))
     (parameterize ((lyp:scheme-file #f)) (ly:parser-parse-string parser text))
     (unless (eq? pitchnames names-before) (ly:parser-set-note-names pitchnames))
     (if (ly:parser-has-error? parser)
         (ly:parser-error (format #f "the package ~a has errors in its own code, on LilyPond ~a"
                                  name (lilypond-version))
                          (*location*)))))

% An error in a command is reported where it is used, which does not tell whose command it is.
#(define (lyp:sign-commands package known)
   (define (signed name command)
     (ly:make-music-function
      (ly:music-function-signature command)
      (lambda arguments
        (catch #t
          (lambda () (apply (ly:music-function-extract command) arguments))
          (lambda (key . details)
            (ly:parser-error (format #f "\\~a of the package ~a has failed" name package)
                             (*location*))
            (apply throw key details))))))
   (module-for-each
    (lambda (name variable)
      (when (and (variable-bound? variable)
                 (ly:music-function? (variable-ref variable))
                 (not (memq (variable-ref variable) known))
                 (lyp:first-time? (list 'signed name)))
        (variable-set! variable (signed name (variable-ref variable)))))
    lyp:module))

#(define (lyp:commands)
   (filter ly:music-function?
           (module-map (lambda (name variable) (and (variable-bound? variable) (variable-ref variable)))
                       lyp:module)))

% REFERENCES all mean the package NAME, which is in the folder DIR; with none, it loads nothing.
#(define (lyp:declare name references dir)
   (for-each (lambda (key) (set! lyp:packages (acons key (list name dir) lyp:packages)))
             (cons name references)))

#(define (lyp:require-one reference)
   (define (load-package name dir)
     (if (and dir (lyp:first-time? (list name)))
         (let ((outer lyp:current-package-dir)
               (known (lyp:commands)))
           (set! lyp:current-package-dir dir)
           (lyp:parse-now name (lyp:include-line (string-append dir "/package.ly")))
           (lyp:sign-commands name known)
           (set! lyp:current-package-dir outer))))
   (let ((known (assoc-ref lyp:packages reference)))
     (if known
         (apply load-package known)
         (ly:parser-error
          (format #f "the package ~s is not loaded; name it in a plain \\require line" reference)
          (*location*)))))

#(define (lyp:require references)
   (for-each (lambda (reference) (lyp:require-one (format #f "~a" reference)))
             (if (list? references) references (list references))))

#(define (lyp:references? value)
   (every string-or-symbol? (if (list? value) value (list value))))

#(define (lyp:call-finalizers)
   (while (pair? lyp:finalizers)
     (let ((next (car lyp:finalizers)))
       (set! lyp:finalizers (cdr lyp:finalizers))
       (next))))

% LilyPond has no hook between reading a file and engraving it, but it sets this option there.
% If it ever stops doing so, the procedures still run, after the engraving.
#(define (lyp:finalize procedure)
   (if (lyp:first-time? 'finalize)
       (let ((set-option ly:set-option))
         (module-define! lyp:module 'ly:set-option
                         (lambda (name . rest)
                           (if (and (eq? name 'protected-scheme-parsing) (equal? rest '(#f)))
                               (lyp:call-finalizers))
                           (apply set-option name rest)))
         (lyp:after-this-file lyp:call-finalizers)))
   (set! lyp:finalizers (append lyp:finalizers (list procedure))))

require = #(define-void-function (references) (lyp:references?) (lyp:require references))
pinclude = #(define-void-function (path) (string?) (lyp:include path))
pincludeOnce = #(define-void-function (path) (string?) (lyp:include-once path))
pcondInclude =
#(define-void-function (condition path) (scheme? string?)
   (if condition (lyp:include path)))
pcondIncludeOnce =
#(define-void-function (condition path) (scheme? string?)
   (if condition (lyp:include-once path)))
#(define lyp-require require)
#(define lyp-load pinclude)
#(define lyp-include pincludeOnce)

% Packages for LilyPond 2.18 call format without a destination, and pass the parser around.
#(define format
   (let ((strict (@ (ice-9 format) format)))
     (lambda (first . rest)
       (if (string? first) (apply strict #f first rest) (apply strict first rest)))))
#(define parser (*parser*))
#(for-each
  (lambda (name)
    (let ((original (module-ref lyp:module name)))
      (module-define! lyp:module name
                      (lambda arguments (apply original (remove ly:lily-parser? arguments))))))
  '(ly:parser-define! ly:parser-lookup ly:parser-include-string ly:parser-error
    ly:parser-set-note-names ly:parser-output-name note-names-language
    add-score add-text add-music add-quotable scorify-music))

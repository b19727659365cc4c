% The package interface of lyp, the LilyPond package manager.
#(use-modules (srfi srfi-1))

#(define (lyp:absolute path base)
   (let ((full (if (absolute-file-name? path) path (string-append base "/" path))))
     (if (file-exists? full) (canonicalize-path full) full)))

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

#(define (lyp:this-file)
   (or (lyp:scheme-file)
       (let* ((name (and (*location*) (car (ly:input-file-line-char-column (*location*)))))
              (file (and name (not (string-null? name)) (ly:find-file name))))
         (if (and file (not (equal? (lyp:absolute file lyp:cwd) lyp:main-file)))
             (lyp:absolute file lyp:cwd)
             lyp:input-filename))))

#(define (lyp:in-main-file?) (equal? (lyp:this-file) lyp:input-filename))

#(define (lyp:this-dir) (if (lyp:in-main-file?) lyp:input-dirname (dirname (lyp:this-file))))

#(define (lyp:find path extensions)
   (let ((file (find (lambda (file) (and (file-exists? file) (not (file-is-directory? file))))
                     (append-map
                      (lambda (dir)
                        (map (lambda (extension) (lyp:absolute (string-append path extension) dir))
                             extensions))
                      (if (lyp:in-main-file?) lyp:main-dirs (list (lyp:this-dir)))))))
     (or file
         (begin (ly:parser-error (format #f "cannot find `~a' from ~a" path (lyp:this-file))
                                 (*location*))
                #f))))

#(define (lyp:include-line file)
   ;; The name after \include is read without escapes, but a Scheme string there has them.
   (format #f "\\include #~s\n" file))

#(define (lyp:include path)
   (and=> (lyp:find path '("" ".ly" ".ily"))
          (lambda (file)
            (lyp:first-time? file)
            (ly:parser-include-string (lyp:include-line file)))))

#(define (lyp:include-once path)
   (and=> (lyp:find path '("" ".ly" ".ily"))
          (lambda (file) (or (hash-ref lyp:loaded file) (lyp:include file)))))

#(define (lyp:load path)
   (and=> (lyp:find path '("" ".scm"))
          (lambda (file)
            (parameterize ((lyp:scheme-file file))
              (save-module-excursion (lambda () (primitive-load file)))))))

#(define pload lyp:load)

% A second parser reads the package at once, so that Scheme can use it on the next line.
#(define (lyp:parse-now text)
   (let ((parser (ly:parser-clone))
         (names-before pitchnames))
     (parameterize ((lyp:scheme-file #f)) (ly:parser-parse-string parser text))
     (unless (eq? pitchnames names-before) (ly:parser-set-note-names pitchnames))
     (if (ly:parser-has-error? parser)
         (ly:parser-error "the required package has errors" (*location*)))))

% REFERENCES all mean the package NAME, which is in the folder DIR; with none, it loads nothing.
#(define (lyp:declare name references dir)
   (for-each (lambda (key) (set! lyp:packages (acons key (list name dir) lyp:packages)))
             (cons name references)))

#(define (lyp:require reference)
   (define (load-package name dir)
     (if (and dir (lyp:first-time? (list name)))
         (let ((outer lyp:current-package-dir))
           (set! lyp:current-package-dir dir)
           (lyp:parse-now (lyp:include-line (string-append dir "/package.ly")))
           (set! lyp:current-package-dir outer))))
   (let ((known (assoc-ref lyp:packages reference)))
     (if known
         (apply load-package known)
         (ly:parser-error
          (format #f "the package ~s is not loaded; name it in a plain \\require line" reference)
          (*location*)))))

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

require = #(define-void-function (reference) (string?) (lyp:require reference))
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

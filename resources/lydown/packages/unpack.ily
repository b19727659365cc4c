% This file carries its packages within it. They are unpacked for the run, and removed after it.
#(use-modules (ice-9 binary-ports) (rnrs bytevectors))

#(define lyp:unpacked (lyp:temporary-folder))

#(define (lyp:unpack path content)
   (define (make-folder dir)
     (unless (file-exists? dir)
       (make-folder (dirname dir))
       (mkdir dir)
       (lyp:after-this-file (lambda () (rmdir dir)))))
   (let ((file (string-append lyp:unpacked "/" path)))
     (make-folder (dirname file))
     (let ((port (open-file file "wb")))
       (put-bytevector port (if (string? content) (string->utf8 content) content))
       (close-port port))
     (lyp:after-this-file (lambda () (delete-file file)))))

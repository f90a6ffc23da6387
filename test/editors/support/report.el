;; F12 writes the report that terminal-editor.ts describes, once Eglot is connected.  -*- lexical-binding: t -*-

(defun report--errors ()
  "The lines of *Messages* that tell of a fault."
  (let ((messages (with-current-buffer (messages-buffer) (split-string (buffer-string) "\n"))))
    (seq-filter (lambda (line) (string-match-p "error\\|warning\\|wrong\\|void" line)) messages)))

(defun report ()
  (interactive)
  (with-timeout (60 (error "Eglot did not connect"))
    (while (not (bound-and-true-p plumbline-mode))
      (accept-process-output nil 0.01)))
  (let ((head (format "%d %d %s\n" (line-number-at-pos) (1+ (- (point) (line-beginning-position)))
                      (mapconcat #'identity (report--errors) " ")))
        (coding-system-for-write 'utf-8-unix)
        (write-region-inhibit-fsync t))
    (write-region (concat head (buffer-string)) nil "~/report.new" nil 'silent)
    (rename-file "~/report.new" "~/report" t)))

(global-set-key [f12] #'report)

;; Otherwise each test's folder would get a server of its own.
(with-eval-after-load 'project
  (add-hook 'project-find-functions (lambda (_) (cons 'transient (expand-file-name "~/")))))

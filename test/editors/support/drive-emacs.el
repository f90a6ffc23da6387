;; Types into a file whose cursor is marked, once the shipped example has connected it to the server.  -*- lexical-binding: t -*-
(require 'json)

(let ((steps (json-read-file "steps.json"))
      (deadline (+ (float-time) 120))
      (seen nil))
  ;; An interactive Emacs has this on.
  (transient-mark-mode 1)
  (find-file (getenv "FILE"))
  (search-forward "‸")
  (delete-char -1)
  ;; `eglot-ensure' connects after the command that opened the file.
  (run-hooks 'post-command-hook)
  (while (not (bound-and-true-p plumbline-mode))
    (when (> (float-time) deadline) (error "Eglot did not connect"))
    (accept-process-output nil 0.05))
  (seq-doseq (keys steps)
    (execute-kbd-macro (kbd keys))
    (push (concat (buffer-substring (point-min) (point)) "‸" (buffer-substring (point) (point-max))) seen))
  (with-temp-file "seen.json"
    (insert (json-encode (nreverse seen)))))

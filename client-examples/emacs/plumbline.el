;;; plumbline.el --- Plumbline through Eglot  -*- lexical-binding: t -*-

;; Copy this file into your `load-path' and add (require 'plumbline) to your
;; init file.  Eglot sends `tab-width' as the indent step, and
;; `indent-tabs-mode'.  While `tab-width' is 8, the file's own style outranks both.
;;
;; Eglot runs one server a buffer.  To keep a full Java server, take the Java
;; modes out of `plumbline-modes', and format Java with `plumbline format'.

;;; Code:

(require 'eglot)

(defvar plumbline-modes
  '(java-mode java-ts-mode kotlin-mode kotlin-ts-mode
    nxml-mode html-mode mhtml-mode js-json-mode json-mode json-ts-mode json5-ts-mode)
  "The major modes that Plumbline serves.  Set it before loading this file.")

(defclass plumbline-server (eglot-lsp-server) ()
  :documentation "Tells Plumbline from Eglot's other servers.")

(defun plumbline-run (action &optional text)
  "Run the server's ACTION on the region or at point.
TEXT is for an action that inserts some."
  (let ((start (if (use-region-p) (region-beginning) (point)))
        (end (if (use-region-p) (region-end) (point)))
        ;; The key was the confirmation.  Eglot has renamed this option.
        (options '(eglot-confirm-server-initiated-edits eglot-confirm-server-edits)))
    (eglot--signal-textDocument/didChange)
    (cl-progv options '(nil nil)
      (jsonrpc-request
       (eglot-current-server) :workspace/executeCommand
       `(:command ,(concat "plumbline." action)
         :arguments [(:uri ,(plist-get (eglot--TextDocumentIdentifier) :uri)
                      :range (:start ,(eglot--pos-to-lsp-position start)
                              :end ,(eglot--pos-to-lsp-position end))
                      :options (:tabSize ,tab-width :insertSpaces ,(if indent-tabs-mode :json-false t))
                      :text ,text)])))))

(defun plumbline--command (action)
  "A command that runs ACTION."
  (lambda ()
    (interactive)
    (plumbline--keeping-point-after-insertions
     (lambda () (plumbline-run action (and (equal action "insertAsLiteral") (current-kill 0)))))))

(defvar plumbline-mode-map
  (let ((map (make-sparse-keymap)))
    (define-key map (kbd "C-c j =") #'eglot-format)
    (pcase-dolist (`(,key . ,action)
                   '(("h" . "shiftLeft")
                     ("l" . "shiftRight")
                     ("t" . "insertTab")
                     ("i" . "reindentLines")
                     ("c" . "toggleLineComment")
                     ("b" . "concatenationToTextBlock")
                     ("s" . "textBlockToConcatenation")
                     ("e" . "escapeNonAscii")
                     ("u" . "unescapeNonAscii")
                     ("v" . "insertAsLiteral")
                     ("f" . "formatEditedLines")))
      (define-key map (kbd (concat "C-c j " key)) (plumbline--command action)))
    map))

(defun plumbline--keeping-point-after-insertions (edit)
  "Call EDIT.  Eglot leaves point before what a server inserts there; put it after."
  (let ((cursor (copy-marker (point) t)))
    (funcall edit)
    (goto-char cursor)
    (set-marker cursor nil)))

(defun plumbline--close-comment ()
  "Let a slash after the star that RET has added end the comment."
  (when (and (eq last-command-event ?/)
             (looking-back "^[ \t]*\\*\\( \\)/" (line-beginning-position))
             (save-match-data (nth 4 (syntax-ppss))))
    (delete-region (match-beginning 1) (match-end 1))))

(defun plumbline--after-key ()
  "Let Eglot format on typing, so that point ends after a new line's indent."
  (plumbline--close-comment)
  (plumbline--keeping-point-after-insertions #'eglot--post-self-insert-hook))

(define-minor-mode plumbline-mode
  "Leave indenting to Plumbline, and bind its actions."
  :lighter nil
  (if (not plumbline-mode)
      (progn (remove-hook 'post-self-insert-hook #'plumbline--after-key t)
             (electric-indent-local-mode (if (default-value 'electric-indent-mode) 1 -1)))
    ;; Otherwise Emacs indents the line again, by its own rules.
    (electric-indent-local-mode -1)
    ;; Last, so that the server sees what `electric-pair-mode' has added.
    (remove-hook 'post-self-insert-hook #'eglot--post-self-insert-hook t)
    (add-hook 'post-self-insert-hook #'plumbline--after-key 90 t)))

(defun plumbline--follow-eglot ()
  "Keep `plumbline-mode' on while Plumbline serves the buffer."
  (let ((served (and (eglot-managed-p) (cl-typep (eglot-current-server) 'plumbline-server))))
    (when (or served plumbline-mode)
      (plumbline-mode (if served 1 -1)))))

(add-to-list 'eglot-server-programs `(,plumbline-modes . (plumbline-server "plumbline" "--stdio")))
(add-hook 'eglot-managed-mode-hook #'plumbline--follow-eglot)
(dolist (mode plumbline-modes)
  (add-hook (intern (format "%s-hook" mode)) #'eglot-ensure))

(provide 'plumbline)
;;; plumbline.el ends here

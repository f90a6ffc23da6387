;;; plumbline.el --- Plumbline through Eglot  -*- lexical-binding: t -*-

;; Copy this file into your `load-path' and add (require 'plumbline) to your
;; init file.  Keys follow the file's own indent.  Formatting the whole buffer
;; converts it to `tab-width' and `indent-tabs-mode', unless `tab-width' is 8.
;;
;; Eglot runs one server a buffer.  To keep a full Java server, take the Java
;; modes out of `plumbline-modes', and format Java with `plumbline format'.

;;; Code:

(require 'eglot)

(defvar plumbline-modes
  '(java-mode java-ts-mode kotlin-mode kotlin-ts-mode groovy-mode jenkinsfile-mode
    nxml-mode html-mode mhtml-mode js-json-mode json-mode json-ts-mode json5-ts-mode)
  "The major modes that Plumbline serves.  Set it before loading this file.")

(defclass plumbline-server (eglot-lsp-server) ()
  :documentation "Tells Plumbline from Eglot's other servers.")

(defun plumbline-run (action &optional text start end)
  "Run the server's ACTION from START to END, or else on the region or at point.
TEXT is for an action that inserts some."
  (let ((start (or start (if (use-region-p) (region-beginning) (point))))
        (end (or end (if (use-region-p) (region-end) (point))))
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
    (define-key map [remap c-indent-line-or-region] #'indent-for-tab-command)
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

(defun plumbline--indent-region (start end)
  "Let the server indent the lines from START to END."
  (plumbline--keeping-point-after-insertions (lambda () (plumbline-run "reindentLines" nil start end))))

(defun plumbline--indent-line ()
  "Let the server indent the current line, and move point out of the indent."
  (plumbline--indent-region (point) (point))
  (when (< (current-column) (current-indentation))
    (back-to-indentation)))

(defun plumbline--adopt-indent ()
  "Unless `tab-width' is set, take it and `indent-tabs-mode' from the file.
This runs once, before a command: older Eglots announce the file
only after their hook."
  (remove-hook 'pre-command-hook #'plumbline--adopt-indent t)
  (when (and plumbline-mode (= tab-width 8))
    (let ((indent (jsonrpc-request (eglot-current-server) :plumbline/indentation
                                   `(:textDocument ,(eglot--TextDocumentIdentifier)))))
      (setq indent-tabs-mode (eq (plist-get indent :insertSpaces) :json-false))
      (unless indent-tabs-mode
        (setq tab-width (plist-get indent :tabSize))))))

(defun plumbline--widened (function &rest arguments)
  "Call FUNCTION with ARGUMENTS, on the whole buffer if Plumbline serves it."
  (save-restriction
    (when (bound-and-true-p plumbline-mode) (widen))
    (apply function arguments)))

;; Eglot narrows the buffer to each edit.  In Emacs 30, `java-mode' then fails if the file has a text block.
(advice-add 'c-before-change :around #'plumbline--widened)
(advice-add 'c-after-change :around #'plumbline--widened)

(define-minor-mode plumbline-mode
  "Leave indenting to Plumbline, and bind its actions."
  :lighter nil
  (if (not plumbline-mode)
      (progn (remove-hook 'post-self-insert-hook #'plumbline--after-key t)
             (remove-function (local 'indent-line-function) #'plumbline--indent-line)
             (remove-function (local 'indent-region-function) #'plumbline--indent-region)
             (electric-indent-local-mode (if (default-value 'electric-indent-mode) 1 -1)))
    ;; Otherwise Emacs indents the line again, by its own rules.
    (electric-indent-local-mode -1)
    (add-function :override (local 'indent-line-function) #'plumbline--indent-line)
    (add-function :override (local 'indent-region-function) #'plumbline--indent-region)
    (add-hook 'pre-command-hook #'plumbline--adopt-indent nil t)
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

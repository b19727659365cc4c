# Completion for lydown in bash and zsh. The program itself knows the words; files are the shell's job.
if [ -n "${ZSH_VERSION:-}" ]; then
  autoload -U +X bashcompinit && bashcompinit
fi
_lydown() {
  local word
  COMPREPLY=()
  while IFS= read -r word; do
    COMPREPLY+=("$word")
  done < <(
    "${COMP_WORDS[@]:0:1}" completion -- "${COMP_WORDS[@]:1:$COMP_CWORD}" </dev/null 2>/dev/null
    [ "$COMP_CWORD" -gt 1 ] || compgen -f -- "${COMP_WORDS[@]:1:1}"
  )
}
complete -o default -o filenames -F _lydown lydown

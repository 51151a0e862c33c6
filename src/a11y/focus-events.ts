/** For a control whose children take the focus: it fires `focus` and `blur` as the focus enters and leaves them all. */
export function relayFocus(host: HTMLElement): void {
  const relay = ({ type, target, relatedTarget }: FocusEvent): void => {
    if (target === host || host.contains(relatedTarget as Node | null)) return;
    host.dispatchEvent(new FocusEvent(type === 'focusin' ? 'focus' : 'blur', { relatedTarget }));
  };
  host.addEventListener('focusin', relay);
  host.addEventListener('focusout', relay);
}

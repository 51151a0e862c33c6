const prototypeOnly: ProxyHandler<HTMLFormElement> = {
  get(form, key) {
    const member: unknown = Reflect.get(Object.getPrototypeOf(form) as object, key, form);
    return typeof member === 'function' ? member.bind(form) : member;
  },
};

/**
 * A form hides its own members behind controls of the same name, as `<input name="reset">` hides `form.reset`. Read
 * the members of any node that may be a form through this: `unshadowed(form).reset()`.
 */
export const unshadowed = <T>(node: T): T =>
  node instanceof HTMLFormElement ? (new Proxy(node, prototypeOnly) as T) : node;

/* What each app binds, at first and after its Change button is pressed. */
export const initial = () => ({ text: 'Ada', agree: true, plan: 'free', tags: ['a'], tab: 'one', open: false });
export const changed = () => ({ text: 'Grace', agree: false, plan: 'pro', tags: ['b'], tab: 'two', open: true });

import { $ } from './fixture.js';

const find = (target) => (typeof target === 'string' ? $(target) : target);

export const box = (target) => find(target).getBoundingClientRect();
export const style = (target) => getComputedStyle(find(target));

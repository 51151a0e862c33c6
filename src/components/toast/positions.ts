export const toastPositions = ['top', 'bottom', 'start', 'center', 'end', 'left', 'right'];
export type ToastPosition = `${'top' | 'bottom'}${'' | ` ${'start' | 'center' | 'end' | 'left' | 'right'}`}`;

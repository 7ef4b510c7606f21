/** The shell prints this once its page has loaded. An ending before that is a failure to start. */
export const READY_LINE = 'Diorama is open.';

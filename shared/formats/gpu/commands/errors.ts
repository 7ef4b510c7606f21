/** An operation on a command list that was refused, and changed nothing. The message is a clause. */
export abstract class CommandListError extends Error {}

/** No list has that id, or it has been deleted. */
export class UnknownListError extends CommandListError {
  override readonly name = 'UnknownListError';
}

export class DestinationTooSmallError extends CommandListError {
  override readonly name = 'DestinationTooSmallError';
}

/** A range is empty, or reaches where nothing has been recorded. */
export class EmptyRangeError extends CommandListError {
  override readonly name = 'EmptyRangeError';
}

/** An offset, an address or a size is no multiple of 8. */
export class MisalignedError extends CommandListError {
  override readonly name = 'MisalignedError';
}

/** A request to be exported only refers to another list's buffer. */
export class ReferencedRequestError extends CommandListError {
  override readonly name = 'ReferencedRequestError';
}

/** A range of the buffer is not exactly what its requests run. */
export class RangeMismatchError extends CommandListError {
  override readonly name = 'RangeMismatchError';
}

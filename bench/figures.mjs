export const rounded = (value) => Number(value.toPrecision(3));

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

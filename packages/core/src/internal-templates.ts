/** Shared by htmlweave's own packages, which are versioned together. It is not public API. */
export {};

/**
 * Marks an object that a plugin holds by reference. The sandbox exposes every
 * getter, setter and method of a subclass, so its internals must be `#private`.
 */
export abstract class ApiObject {}

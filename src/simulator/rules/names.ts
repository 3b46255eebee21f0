import type { SimulatedFile } from '../file/simulated-file';
import { checkType, unverified } from './arguments';

const MAX_MODE_NAME = 40;
const MAX_COLLECTION_NAME = 255;

export function checkVariableName(
  file: SimulatedFile,
  collectionId: string,
  name: string,
  ownId?: string,
): void {
  checkNotEmpty(name);
  if (/[.{}]/.test(name)) throw new Error('invalid variable name');
  if (name.includes('$')) throw unverified('invalid variable name: "$"');
  if (name.split('/').some((part) => part === '' || part !== part.trim())) {
    throw unverified('invalid variable name: an empty or padded segment');
  }
  if (file.behaviour.duplicateNames === 'twin') return;
  if (file.variablesNamed(collectionId, name).some(({ id }) => id !== ownId)) {
    throw new Error('duplicate variable name');
  }
}

export function checkModeName(name: string): void {
  checkNotEmpty(name);
  if (name.length > MAX_MODE_NAME) {
    throw new Error(`Name cannot exceed ${MAX_MODE_NAME} characters`);
  }
}

export function checkCollectionName(name: string): void {
  checkNotEmpty(name);
  if (name.length > MAX_COLLECTION_NAME) {
    throw unverified(`a name of over ${MAX_COLLECTION_NAME} characters`);
  }
}

function checkNotEmpty(name: string): void {
  checkType('name', 'string', name);
  if (name === '') throw new Error('name cannot be empty');
}

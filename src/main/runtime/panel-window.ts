import { showUI } from '@create-figma-plugin/utilities';
import * as z from 'zod/mini';
import {
  DEFAULT_SIZE,
  MINIMUM_SIZE,
} from '../../core/features/protocol/panel-size';

const SIZE_KEY = 'size';

const sizeSchema = z.object({ width: z.number(), height: z.number() });

type Size = z.infer<typeof sizeSchema>;

function setSize({ width, height }: Size): Size {
  const size = {
    width: Math.max(Math.round(width), MINIMUM_SIZE.width),
    height: Math.max(Math.round(height), MINIMUM_SIZE.height),
  };
  figma.ui.resize(size.width, size.height);
  return size;
}

/** Opens the panel at once, then gives it the size that this user last had. */
export async function openPanel(): Promise<void> {
  showUI(DEFAULT_SIZE);
  const saved = sizeSchema.safeParse(
    await figma.clientStorage.getAsync(SIZE_KEY),
  );
  if (saved.success) setSize(saved.data);
}

export async function resizePanel(size: Size): Promise<null> {
  await figma.clientStorage.setAsync(SIZE_KEY, setSize(size));
  return null;
}

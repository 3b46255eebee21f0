import { showUI } from '@create-figma-plugin/utilities';

export default function main(): void {
  showUI({ width: 480, height: 640 });
}

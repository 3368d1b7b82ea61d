import type { Children } from '../database/children';
import type { View } from '../evaluate/view';

/** A store's rows with those of its drop-downs and nested reports. */
export interface Family {
  readonly view: View;
  readonly dataObject: string;
  readonly children: Children<Family>;
}

import { NonVisualObject } from '../objects/power-object';

export class Transaction extends NonVisualObject {
  static override readonly systemName: string = 'Transaction';
  SQLCode: number | null = 0;
}

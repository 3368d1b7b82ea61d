import type { Cause } from '@pbds/powerscript';

export const NEEDS: Readonly<Record<Cause['need'], string>> = {
  screen: 'needs a screen',
  dll: 'needs a DLL',
  ole: 'needs OLE',
  windows: 'needs Windows',
  unsupported: 'not supported',
  missing: 'not found',
  broken: 'could not be read',
  invalid: 'does not compile',
};

export const reasonOf = ({ need, subject }: Cause): string => `${NEEDS[need]}: ${subject}`;

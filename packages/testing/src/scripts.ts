// Export files of PowerScript, as PowerBuilder writes them. Each function gives `{ [file name]: text }`.

const exported = (file, ...sections) => ({
  [file]: `$PBExportHeader$${file}\n${sections.filter(Boolean).join('\n\n')}\n`.replaceAll('\n', '\r\n'),
});

function script([head, body]) {
  const word = /^event\b/.test(head) ? 'event' : /\bsubroutine\b/.test(head) ? 'subroutine' : 'function';
  return `${head};${body}\nend ${word}`;
}

/** `srf('long f_twice (long al)', 'return al * 2')`. The body starts on line 9. */
export function srf(signature, body) {
  const name = signature.match(/([^\s(]+) ?\(/)[1];
  const head = `global ${signature.startsWith('subroutine') ? '' : 'function '}${signature}`;
  const prototypes = `forward prototypes\n${head}\nend prototypes`;
  return exported(
    `${name}.srf`,
    `global type ${name} from function_object\nend type`,
    prototypes,
    script([head, body]),
  );
}

export const srs = (name, ...members) =>
  exported(`${name}.srs`, [`global type ${name} from structure`, ...members, 'end type'].join('\n'));

const section = (start, text, end) => text && `${start}\n${text}\nend ${end}`;

/**
 * `scripts` maps each head, such as `public function long of_x ()` or `event constructor`, to its body. `declared` is
 * the inside of the type: events and new initial values. `before` and `after` are further sections.
 */
export function sru(name, { from = 'nonvisualobject', scripts = {}, ...parts } = {}) {
  const { declared, variables, shared, globals, externals, before, after, extension = 'sru' } = parts;
  return exported(
    `${name}.${extension}`,
    `forward\nglobal type ${name} from ${from.split(' ')[0]}\nend type\n${parts.forward ?? ''}\nend forward`,
    before,
    section('shared variables', shared, 'variables'),
    section('global variables', globals, 'variables'),
    `global type ${name} from ${from}\n${declared ?? ''}\nend type\nglobal ${name} ${name}`,
    section('type prototypes', externals, 'prototypes'),
    section('type variables', variables, 'variables'),
    ...Object.entries(scripts).map(script),
    `on ${name}.create\ncall super::create\nTriggerEvent( this, "constructor" )\nend on`,
    after,
  );
}

export const sra = (name, parts = {}) => sru(name, { ...parts, from: 'application', extension: 'sra' });

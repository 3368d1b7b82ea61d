import { connect } from '@pbds/api';
import { describeEachDatabase, srf, srs, sru } from '@pbds/testing';
import { testScripts } from './support';

const objects = [
  srs('str_staff', 'long id', 'string name'),
  srf('string f_code ()', 'return show(sqlca.SQLCode)'),
  sru('n_reader', {
    variables:
      'long il_from = 2\ndeclare ic_staff cursor for select name from mg_staff where id >= :il_from order by id;',
    scripts: {
      'public subroutine of_open ()': 'open ic_staff;',
      'public function string of_next ()': 'string ls\nfetch ic_staff into :ls;\nreturn ls',
    },
  }),
  sru('n_link', {
    from: 'transaction',
    externals:
      'subroutine of_double (long n, ref long total) rpcfunc alias for "mg_double"\nfunction string mg_name (long n) rpcfunc',
  }),
];

const EVERYWHERE = [
  [
    'a host variable is a value, whatever it holds',
    'string a = "x\'); drop table mg_staff; --", b\nupdate mg_staff set name = :a where id = 1;\n' +
      'select name into :b from mg_staff where name = :a;\nreturn show(a = b)',
    'true',
  ],
  [
    'the text of a statement keeps its quotes, and loses its comments',
    `string a\nselect '\`\${x}\\ -- //;\n :b' // why\n /* ; */ into :a\n  from mg_staff -- one\n where id = 1;\nreturn a`,
    `\`\${x}\\ -- //;\n :b`,
  ],
  [
    'dates and decimals go there and back',
    'date a = 2024-02-29, b\ndecimal c = 1.005\ndec{1} d\nupdate mg_staff set hired = :a, pay = :c * 100 where id = 2;\n' +
      'select hired, pay into :b, :d from mg_staff where hired = :a;\nreturn show(a = b) + show(d)',
    'true 100.5',
  ],
  [
    'no row makes no element, and a row does',
    'str_staff a[]\nlong n[]\nselect id, name into :a[2].id, :a[2].name from mg_staff where id = 9;\nstring s\ns = show(UpperBound(a))\n' +
      'select id, name into :n[3], :a[2].name from mg_staff where id = 3;\nreturn s + show(n[3]) + a[2].name',
    '0 3 Cy',
  ],
  [
    'a failed statement does not end the transaction',
    'long n\nstring s\ndelete from mg_staff where id = 1;\ninsert into mg_staff (id) values (2);\ns = f_code()\n' +
      'select count(*) into :n from mg_staff;\ns += show(n)\nrollback;\nselect count(*) into :n from mg_staff;\nreturn s + show(n)',
    '-1 2 3',
  ],
  [
    'SQLCode is tested again after each statement',
    'long n\nselect id into :n from mg_staff where id = 1;\nif sqlca.SQLCode = 0 then\nselect id into :n from mg_staff where id = 9;\n' +
      'if sqlca.SQLCode = 100 then return "none"\nend if\nreturn ""',
    'none',
  ],
  ['DELETE needs no FROM', 'delete mg_staff where id in (select 1 from mg_staff);\nreturn show(sqlca.SQLNRows)', '1'],
  [
    'SQL in a one-line IF',
    'long n\nif n = 0 then delete from mg_staff; else rollback;\nreturn show(sqlca.SQLNRows)',
    '3',
  ],
  [
    'a cursor of an object outlives its script',
    'n_reader a\na = create n_reader\na.of_open()\nreturn a.of_next() + a.of_next()',
    'BoCy',
  ],
  [
    'a cursor declared in a branch is opened twice, with updates between its rows',
    'long n, id\nstring s\nif n = 0 then\ndeclare c cursor for select id from mg_staff where id > :n order by id;\nend if\n' +
      'for n = 1 to 2\nopen c;\nfetch c into :id;\nupdate mg_staff set pay = 0 where id = :id;\ns += show(id)\nclose c;\nnext\nreturn s',
    '2 3',
  ],
  [
    'dynamic SQL of format 4',
    'declare c dynamic cursor for sqlsa;\nprepare sqlsa from "select name from mg_staff where id = ?";\ndescribe sqlsa into sqlda;\n' +
      'sqlda.SetDynamicParm(1, 2)\nopen dynamic c using descriptor sqlda;\nfetch c using descriptor sqlda;\n' +
      'string s\nif sqlda.OutParmType[1] = TypeString! then s = GetDynamicString(sqlda, 1)\nclose c;\nreturn s',
    'Bo',
  ],
  [
    'a second Transaction is connected and used',
    'transaction t\nlong n\nt = create transaction\nt.AutoCommit = true\nconnect using t;\n' +
      'select count(*) into :n from mg_staff using t;\ndisconnect using t;\nreturn show(n) + show(t.SQLCode)',
    '3 0',
  ],
];

const PROCEDURES = [
  [
    'a procedure gives its outputs as a row',
    'long n = 4, total = 1\ndeclare p procedure for mg_double(:n, :total output);\nexecute p;\nfetch p into :total;\nclose p;\nreturn show(total)',
    '9',
  ],
  [
    'an RPCFUNC writes its ref arguments and gives its result',
    'n_link t\nlong total = 1\nt = create n_link\nconnect using t;\nt.of_double(3, total)\nreturn show(total) + t.mg_name(2)',
    '7 Bo',
  ],
];

describeEachDatabase('translated SQL', (target) => {
  let database;
  const hasProcedures = target.dialect === 'postgres';
  beforeAll(async () => {
    database = await connect(target.url);
    const statements = [
      'drop table if exists mg_staff',
      `create table mg_staff (id int primary key, name ${target.types.text}(40), pay numeric(12,2), hired date)`,
      "insert into mg_staff (id, name) values (1, 'Ann'), (2, 'Bo'), (3, 'Cy')",
      hasProcedures &&
        "create or replace procedure mg_double(n int, inout total int) language sql as 'select n * 2 + total'",
      hasProcedures &&
        "create or replace function mg_name(n int) returns text language sql as 'select name from mg_staff where id = n'",
    ];
    for (const statement of statements.filter(Boolean)) await database.sql.execute(statement);
  });
  afterAll(() => database.close());

  testScripts([...EVERYWHERE, ...(hasProcedures ? PROCEDURES : [])], { objects, options: () => ({ database }) });
});

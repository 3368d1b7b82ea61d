import type { Database } from '@pbds/api';

/** SQL that SQLite, PostgreSQL and SQL Server all take. */
const STATEMENTS = [
  'CREATE TABLE t_customers (fcustno VARCHAR(6) NOT NULL PRIMARY KEY, fcustname VARCHAR(40) NOT NULL, fcity VARCHAR(30))',
  'CREATE TABLE t_categories (fcategory VARCHAR(20) NOT NULL PRIMARY KEY)',
  `CREATE TABLE t_products (
    fsku VARCHAR(10) NOT NULL PRIMARY KEY, fcategory VARCHAR(20) NOT NULL REFERENCES t_categories (fcategory),
    fproname VARCHAR(40) NOT NULL, funit_price NUMERIC(12, 2) NOT NULL, fdescription VARCHAR(100))`,
  `CREATE TABLE t_orders (
    forderno VARCHAR(10) NOT NULL PRIMARY KEY, fcustno VARCHAR(6) NOT NULL REFERENCES t_customers (fcustno),
    forderdate DATE, fnotes VARCHAR(100))`,
  `CREATE TABLE t_orders_items (
    forderno VARCHAR(10) NOT NULL REFERENCES t_orders (forderno), flineid INTEGER NOT NULL,
    fsku VARCHAR(10) NOT NULL REFERENCES t_products (fsku), fcategory VARCHAR(20), fproname VARCHAR(40),
    fquantity INTEGER NOT NULL, funit_price NUMERIC(12, 2) NOT NULL, fdescription VARCHAR(100),
    PRIMARY KEY (forderno, flineid))`,
  `INSERT INTO t_customers VALUES
    ('C101', 'Quayside Cycles', 'Bristol'), ('C102', 'Vélo du Pont', 'Lyon'), ('C103', 'Fell Riders', NULL)`,
  "INSERT INTO t_categories VALUES ('Lights'), ('Tools'), ('Tyres')",
  `INSERT INTO t_products VALUES
    ('LT-1', 'Lights', 'Front lamp', 24.50, '400 lumen'), ('LT-2', 'Lights', 'Rear lamp', 12.00, NULL),
    ('TL-1', 'Tools', 'Chain splitter', 9.95, 'For 6 to 11 speeds'), ('TY-1', 'Tyres', 'Touring tyre', 31.25, '700 x 35')`,
  `INSERT INTO t_orders VALUES
    ('C10101', 'C101', '2024-03-01', NULL), ('C10102', 'C101', '2024-03-18', 'Ring first'),
    ('C10201', 'C102', '2024-04-02', NULL)`,
  `INSERT INTO t_orders_items VALUES
    ('C10101', 1, 'LT-1', 'Lights', 'Front lamp', 2, 24.50, '400 lumen'),
    ('C10101', 2, 'TY-1', 'Tyres', 'Touring tyre', 4, 31.25, '700 x 35'),
    ('C10102', 1, 'TL-1', 'Tools', 'Chain splitter', 1, 9.95, 'For 6 to 11 speeds'),
    ('C10201', 1, 'LT-2', 'Lights', 'Rear lamp', 10, 12.00, NULL)`,
];

/** Creates and fills the tables. If one is there already, it fails and changes nothing. */
export function seed(db: Database): Promise<void> {
  return db.transaction(async () => {
    for (const statement of STATEMENTS) await db.sql.execute(statement);
  });
}

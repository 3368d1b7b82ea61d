import { driverContract } from '@pbds/testing/contract';

driverContract('odbc');

import { driverContract } from '@pbds/testing/contract';

driverContract('postgres');

"""Serves unit 1 on a serial port with pymodbus, and prints each write to its coils."""
import asyncio
import sys

from pymodbus.datastore import ModbusSequentialDataBlock, ModbusServerContext, ModbusSlaveContext, ModbusSparseDataBlock
from pymodbus.server.async_io import ModbusSerialServer
from pymodbus.transaction import ModbusRtuFramer


class Coils(ModbusSequentialDataBlock):
    def setValues(self, address, values):
        super().setValues(address, values)
        print(sum(int(on) << i for i, on in enumerate(self.values)), flush=True)


async def serve():
    unit = ModbusSlaveContext(
        # 1234 and 5000; then -2, the float 1.5, and 65538 with its low word first.
        ir=ModbusSequentialDataBlock(0, [1234, 5000, 0xFFFE, 0x3FC0, 0x0000, 0x0002, 0x0001]),
        hr=ModbusSparseDataBlock({0x1000: 3, 0x1001: 0}),
        co=Coils(0, [False] * 8),
        zero_mode=True)
    context = ModbusServerContext(slaves={1: unit}, single=False)
    server = ModbusSerialServer(context, framer=ModbusRtuFramer, port=sys.argv[1], baudrate=9600,
                                ignore_missing_slaves=True)
    await server.start()
    print("0", flush=True)
    await server.serve_forever()


asyncio.run(serve())

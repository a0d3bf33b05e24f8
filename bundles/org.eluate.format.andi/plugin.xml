<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eluate.core.formats">
    <format id="andi" name="ANDI/AIA (netCDF)" endings="cdf,nc,aia" writes="cdf,nc"
        description="A chromatogram with its peak table, or the total ion chromatogram of an ANDI-MS file."
        class="org.eluate.format.andi.internal.AndiFormat"/>
    <format id="andi-hdf5" name="ANDI/AIA (netCDF-4)" endings="cdf,nc"
        description="The same content in an HDF5 container."
        class="org.eluate.format.andi.internal.AndiHdf5Format"/>
  </extension>
</plugin>

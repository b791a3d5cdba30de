# `make wheel` has auditwheel copy shared libraries into the wheel. Their licences travel with them, from Debian's own
# copies, which refer to the common ones.
set(bundled libbz2 libcctz libexpat libfmt libical libicu libminizip libpugixml libssl libxlsxwriter libzip)
foreach(stem IN LISTS bundled)
  file(GLOB copyrights "/usr/share/doc/${stem}[-0-9]*/copyright")
  if(copyrights)
    list(GET copyrights 0 copyright)
    file(REAL_PATH "${copyright}" copyright)
    install(FILES "${copyright}" DESTINATION ifvs/licences RENAME ${stem})
  endif()
endforeach()
foreach(licence Apache-2.0 LGPL-2.1 MPL-2.0)
  install(FILES /usr/share/common-licenses/${licence} DESTINATION ifvs/licences OPTIONAL)
endforeach()

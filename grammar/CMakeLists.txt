orc_folder(grammar PUBLIC fmt::fmt PRIVATE Boost::headers ICU::uc Threads::Threads)

if(ORC_SANITIZE)
  target_sources(orc-grammar PRIVATE ../cmake/deep_throw.cpp)
  target_link_options(orc-grammar INTERFACE LINKER:--wrap=__asan_handle_no_return)
endif()

// What the entities of a parsed STEP file say, where OpenCascade's transfer would crash on them or
// pass them by.
#pragma once

#include <brepbench/models/cad/occt/reading.hpp>

#include <STEPControl_Reader.hxx>

namespace brepbench::models::occt {

using Entity = opencascade::handle<Standard_Transient>;

/// Such as "#12".
std::string label_of(const STEPControl_Reader& reader, const Entity& entity);

/// Throws InputError for bad syntax, for a shape that refers to a missing entity, and for an
/// assembly or a shape that contains itself.
void check_step_entities(const STEPControl_Reader& reader, const std::string& name);

/// Rearranges the representations so that the transfer reaches and heals them all.
void prepare_step_entities(STEPControl_Reader& reader);

/// After the transfer: throws InputError for a face or solid that could not be built, and returns
/// notices on the shapes that were passed by or taken apart.
std::vector<std::string> review_step_transfer(const STEPControl_Reader& reader,
                                              const std::string& name);

}  // namespace brepbench::models::occt
